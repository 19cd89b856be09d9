package dev.dragoman.internal.segments;

import dev.dragoman.internal.spelling.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.util.Accountable;

/**
 * Words sorted by the skeleton of their spelling, so that those spelled alike stand together.
 * Immutable.
 */
final class SpellingOrder implements Accountable {
  /** Each entry is a skeleton in the high bits and a word's number in the low ones. */
  private final long[] entries;

  /** The letters of all entries in a row, and where those of each begin. */
  private final String letters;

  private final int[] starts;

  SpellingOrder(int count, IntFunction<String> lettersOfWord) {
    List<String> spelled = IntStream.range(0, count).mapToObj(lettersOfWord).toList();
    entries =
        IntStream.range(0, count)
            .mapToLong(id -> (long) Spelling.skeleton(spelled.get(id)) << 32 | id)
            .filter(entry -> entry >>> 32 != 0)
            .sorted()
            .toArray();
    StringBuilder all = new StringBuilder();
    starts = new int[entries.length + 1];
    for (int i = 0; i < entries.length; i++) {
      starts[i + 1] = all.append(spelled.get((int) entries[i])).length();
    }
    letters = all.toString();
  }

  @Override
  public long ramBytesUsed() {
    return letters.length() + (long) (Long.BYTES + Integer.BYTES) * entries.length;
  }

  /**
   * Visits the words so similar to these letters, among those whose skeleton begins alike and has
   * about the same consonants.
   */
  void forEachLike(SpellingProbe wanted, IntConsumer visitor) {
    int skeleton = Spelling.skeleton(wanted.letters);
    int freeBits = freeBits(skeleton);
    long from = (long) skeleton >> freeBits << freeBits;
    long to = Spelling.skeletonLength(skeleton) == 0 ? from : from + (1L << freeBits);
    int found = Arrays.binarySearch(entries, from << 32);
    for (int i = found < 0 ? ~found : found; i < entries.length && entries[i] >> 32 < to; i++) {
      if (isNear((int) (entries[i] >> 32), skeleton)
          && wanted.isLike(letters, starts[i], starts[i + 1])) {
        visitor.accept((int) entries[i]);
      }
    }
  }

  /** Whether {@link #forEachLike} would visit a word with these letters. */
  static boolean isLike(SpellingProbe wanted, String letters) {
    int skeleton = Spelling.skeleton(wanted.letters);
    int own = Spelling.skeleton(letters);
    return Spelling.skeletonLength(skeleton) > 0
        && own != 0
        && own >> freeBits(skeleton) == skeleton >> freeBits(skeleton)
        && isNear(own, skeleton)
        && wanted.isLike(letters, 0, letters.length());
  }

  /** The low bits of a skeleton, in which a similar word's may differ. */
  private static int freeBits(int skeleton) {
    int length = Spelling.skeletonLength(skeleton);
    return 3 * (Spelling.SKELETON_LENGTH - Math.min(length, Math.max(2, Math.min(4, length - 1))));
  }

  private static boolean isNear(int skeleton, int wanted) {
    return Spelling.skeletonDifference(skeleton, wanted)
        <= (Spelling.skeletonLength(wanted) <= 4 ? 1 : 2);
  }
}
