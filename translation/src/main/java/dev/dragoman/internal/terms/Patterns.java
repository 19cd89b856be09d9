package dev.dragoman.internal.terms;

import dev.dragoman.internal.bitext.CorpusSide;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The frequent sequences of content words on one side of a corpus, found by PrefixSpan, with the
 * occurrences that have not been used up.
 */
final class Patterns {
  private static final int MAX_WORDS = 4;

  /** How many content words may be passed over between two of a pattern. */
  private static final int MAX_GAP = 2;

  /** An occurrence is a bit set over its sentence's first so many content words. */
  private static final int WINDOW = Long.SIZE;

  private final CorpusSide side;
  private final int minSupport;

  /** For each sentence, the positions of its content words. */
  private final int[][] positions;

  private final List<int[]> sentencesOf = new ArrayList<>();
  private final IntArrayList lengths = new IntArrayList();
  private final IntArrayList[] patternsIn;
  private final LongArrayList[] placesIn;
  private final int[] frequencies;

  /** Where a pattern occurs: parallel lists, in the order of the sentences. */
  private record Projection(IntArrayList sentences, LongArrayList places) {
    Projection() {
      this(new IntArrayList(2), new LongArrayList(2));
    }
  }

  Patterns(CorpusSide side, int minSupport) {
    this.side = side;
    this.minSupport = minSupport;
    int size = side.types().size();
    positions = new int[size][];
    patternsIn = Stream.generate(IntArrayList::new).limit(size).toArray(IntArrayList[]::new);
    placesIn = Stream.generate(LongArrayList::new).limit(size).toArray(LongArrayList[]::new);
    Projection everywhere = new Projection();
    for (int sentence = 0; sentence < size; sentence++) {
      int[] words = side.types().get(sentence);
      positions[sentence] =
          IntStream.range(0, words.length)
              .filter(i -> side.isContent(words[i]))
              .limit(WINDOW)
              .toArray();
      everywhere.sentences.add(sentence);
      everywhere.places.add(0);
    }
    extend(everywhere, 1);
    frequencies = sentencesOf.stream().mapToInt(sentences -> sentences.length).toArray();
  }

  /** Grows a prefix by each word that follows it often enough, and goes on from each result. */
  private void extend(Projection prefix, int length) {
    Int2ObjectAVLTreeMap<Projection> byWord = new Int2ObjectAVLTreeMap<>();
    for (int i = 0; i < prefix.sentences.size(); i++) {
      int sentence = prefix.sentences.getInt(i);
      long place = prefix.places.getLong(i);
      int from = Long.SIZE - Long.numberOfLeadingZeros(place);
      int to =
          length == 1
              ? positions[sentence].length
              : Math.min(positions[sentence].length, from + MAX_GAP + 1);
      for (int next = from; next < to && (length == 1 || !isBroken(sentence, next)); next++) {
        Projection longer =
            byWord.computeIfAbsent(
                side.types().get(sentence)[positions[sentence][next]], unused -> new Projection());
        longer.sentences.add(sentence);
        longer.places.add(place | 1L << next);
      }
    }
    for (Projection pattern : byWord.values()) {
      if (pattern.sentences.size() >= minSupport && keep(pattern, length) && length < MAX_WORDS) {
        extend(firstFew(pattern), length + 1);
      }
    }
  }

  /** A sentence that repeats one word would otherwise have exponentially many occurrences. */
  private static Projection firstFew(Projection all) {
    Projection few = new Projection();
    for (int i = 0; i < all.sentences.size(); i++) {
      if (i < MAX_WORDS || all.sentences.getInt(i) != all.sentences.getInt(i - MAX_WORDS)) {
        few.sentences.add(all.sentences.getInt(i));
        few.places.add(all.places.getLong(i));
      }
    }
    return few;
  }

  private boolean isBroken(int sentence, int next) {
    return IntStream.rangeClosed(positions[sentence][next - 1] + 1, positions[sentence][next])
        .anyMatch(i -> side.isBrokenBefore(sentence, i));
  }

  private boolean keep(Projection pattern, int length) {
    int[] firsts =
        IntStream.range(0, pattern.sentences.size())
            .filter(i -> i == 0 || pattern.sentences.getInt(i) != pattern.sentences.getInt(i - 1))
            .toArray();
    if (firsts.length < minSupport) {
      return false;
    }
    for (int i : firsts) {
      patternsIn[pattern.sentences.getInt(i)].add(sentencesOf.size());
      placesIn[pattern.sentences.getInt(i)].add(pattern.places.getLong(i));
    }
    sentencesOf.add(IntStream.of(firsts).map(pattern.sentences::getInt).toArray());
    lengths.add(length);
    return true;
  }

  int size() {
    return frequencies.length;
  }

  int length(int pattern) {
    return lengths.getInt(pattern);
  }

  /** The number of sentences in which the pattern is still unused. */
  int frequency(int pattern) {
    return frequencies[pattern];
  }

  /** The sentences in which the pattern is still unused. */
  int[] sentencesOf(int pattern) {
    if (sentencesOf.get(pattern).length > frequencies[pattern]) {
      sentencesOf.set(
          pattern,
          IntStream.of(sentencesOf.get(pattern))
              .filter(sentence -> has(sentence, pattern))
              .toArray());
    }
    return sentencesOf.get(pattern);
  }

  /** The unused patterns of a sentence, in rising order. */
  IntArrayList in(int sentence) {
    return patternsIn[sentence];
  }

  boolean has(int sentence, int pattern) {
    return indexOf(sentence, pattern) >= 0;
  }

  private int indexOf(int sentence, int pattern) {
    return Arrays.binarySearch(
        patternsIn[sentence].elements(), 0, patternsIn[sentence].size(), pattern);
  }

  /** How the pattern is written in a sentence, with an ellipsis for each gap. */
  String text(int sentence, int pattern) {
    StringJoiner text = new StringJoiner(" … ");
    for (long left = placesIn[sentence].getLong(indexOf(sentence, pattern)); left != 0; ) {
      int from = Long.numberOfTrailingZeros(left);
      int to = from + Long.numberOfTrailingZeros(~(left >>> from)) - 1;
      text.add(side.phrase(sentence, positions[sentence][from], positions[sentence][to]).form());
      left = to + 1 < Long.SIZE ? left >>> (to + 1) << (to + 1) : 0;
    }
    return text.toString();
  }

  /**
   * Uses up an occurrence and those that share words with it. Longer ones that contain it stay, or
   * a common word would hide every term that it is part of.
   */
  void remove(int sentence, int pattern) {
    IntArrayList patterns = patternsIn[sentence];
    LongArrayList places = placesIn[sentence];
    long used = places.getLong(indexOf(sentence, pattern));
    int kept = 0;
    for (int i = 0; i < patterns.size(); i++) {
      long place = places.getLong(i);
      if ((place & used) == 0 || ((place & used) == used && place != used)) {
        patterns.set(kept, patterns.getInt(i));
        places.set(kept++, place);
      } else {
        frequencies[patterns.getInt(i)]--;
      }
    }
    patterns.size(kept);
    places.size(kept);
  }
}
