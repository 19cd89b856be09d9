package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.ANYWHERE;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.EXPLAINED_IN_PLACE;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.SPREAD;

import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.evidence.WordMatches;
import dev.dragoman.internal.evidence.WordTable;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.stream.IntStream;

/**
 * Like {@link WordEvidence}, but a word counts for more where it stands at about the same place in
 * the bead as its translation. That tells to which of two beads a sentence at their border belongs.
 * It costs too much for any but the likely beads. Not thread-safe.
 */
final class PlacedEvidence {

  private static final int MAX_CACHED = 4096;

  private final EncodedText given;
  private final EncodedText generated;
  private final WordTable table;
  private final WordMatches matches;
  private final float[] rates;
  private final Long2ObjectOpenHashMap<WordMatches.Found> cache = new Long2ObjectOpenHashMap<>();

  /** For the target's sentences as translations of the source's. */
  PlacedEvidence(TextPair texts) {
    given = texts.source();
    generated = texts.target();
    table = texts.forward();
    matches = new WordMatches(table);
    int[] counts = generated.counts(table.expected.length);
    long all =
        IntStream.range(0, counts.length)
            .mapToLong(token -> table.expected[token] ? counts[token] : 0)
            .sum();
    rates = new float[counts.length];
    for (int token = 0; token < rates.length; token++) {
      rates[token] = (float) WordEvidence.rate(counts[token], all);
    }
  }

  double of(int givenStart, int givenEnd, int start, int end) {
    if (cache.size() > MAX_CACHED) {
      cache.clear();
    }
    int words = 0;
    double known = WordEvidence.EMPTY_WORDS;
    for (int i = givenStart; i < givenEnd; i++) {
      for (int word : given.words()[i]) {
        words++;
        known += table.tokens[word].length > 0 ? 1 : 0;
      }
    }
    int length = 0;
    for (int j = start; j < end; j++) {
      length += generated.tokens()[j].length;
    }
    double spread = SPREAD + 1.0 / (words + 1);
    double evidence = 0;
    for (int j = start, tokensBefore = 0; j < end; tokensBefore += generated.tokens()[j++].length) {
      int[] tokens = generated.tokens()[j];
      double[] sums = new double[tokens.length];
      for (int i = givenStart, wordsBefore = 0;
          i < givenEnd;
          wordsBefore += given.words()[i++].length) {
        WordMatches.Found found = between(i, j);
        for (int k = 0; k < found.weights().length; k++) {
          int token = found.places()[2 * k + 1];
          sums[token] +=
              found.weights()[k]
                  * nearness(
                      (wordsBefore + found.places()[2 * k] + 0.5) / words,
                      (tokensBefore + token + 0.5) / length,
                      spread);
        }
      }
      for (int k = 0; k < tokens.length; k++) {
        evidence +=
            !table.expected[tokens[k]]
                ? 0
                : sums[k] == 0
                    ? Math.log(1 - EXPLAINED_IN_PLACE)
                    : Math.log(
                        1
                            - EXPLAINED_IN_PLACE
                            + EXPLAINED_IN_PLACE * sums[k] / known / rates[tokens[k]]);
      }
    }
    return evidence;
  }

  private WordMatches.Found between(int i, int j) {
    return cache.computeIfAbsent(
        (long) i << 32 | j, unused -> matches.between(given.words()[i], generated.tokens()[j]));
  }

  /** A Laplace density around the token's place, cut off at the ends of the bead. */
  private static double nearness(double word, double token, double spread) {
    double inside = 2 - Math.exp(-token / spread) - Math.exp((token - 1) / spread);
    return ANYWHERE + (1 - ANYWHERE) * Math.exp(-Math.abs(word - token) / spread) / spread / inside;
  }
}
