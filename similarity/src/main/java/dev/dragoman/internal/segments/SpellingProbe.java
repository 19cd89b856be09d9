package dev.dragoman.internal.segments;

import dev.dragoman.internal.spelling.Spelling;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Letters whose like is sought in one segment after the other. Segments share most of their words,
 * so it compares each word only once. Not thread-safe.
 */
public final class SpellingProbe {
  private static final int ALIKE = 1;
  private static final int UNLIKE = 2;

  final String letters;

  /** Whether it is for the terms with Han characters, of which only the same sound counts. */
  final boolean han;

  private final Long2IntOpenHashMap verdicts = new Long2IntOpenHashMap();

  public SpellingProbe(String letters, boolean han) {
    this.letters = letters;
    this.han = han;
  }

  /** Whether the letters in a part of a text are similar enough. */
  boolean isLike(String text, int from, int to) {
    long hash = SegmentTerms.FNV_BASIS;
    for (int i = from; i < to; i++) {
      hash = (hash ^ text.charAt(i)) * SegmentTerms.FNV_PRIME;
    }
    int verdict = verdicts.get(hash);
    if (verdict == 0) {
      double least = han ? 1 : SegmentWords.MIN_SIMILARITY;
      verdict = Spelling.similarity(letters, text, from, to, least) >= least ? ALIKE : UNLIKE;
      verdicts.put(hash, verdict);
    }
    return verdict == ALIKE;
  }
}
