package dev.dragoman.internal.segmenting;

import static dev.dragoman.internal.tuning.analysis.AnalysisTuning.GUIDANCE;
import static dev.dragoman.internal.tuning.analysis.AnalysisTuning.LOG_NEW_PIECE;
import static dev.dragoman.internal.tuning.analysis.AnalysisTuning.UNIGRAM;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.segmenting.WordSegmenter;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Learns words from raw text: expected counts of substrings under a Pitman-Yor unigram model, each
 * sentence left out of its own estimate (Wang et al. 2014). On its own such a model joins words
 * that often meet, so each substring is also weighted by how free it is of its neighbours. Not
 * thread-safe.
 */
public final class SegmenterTrainer {
  /** The default of the most pieces in a word, which suits Chinese and Japanese. */
  public static final int DEFAULT_LONGEST_WORD = 4;

  private static final int MAX_PIECES = 16;
  private static final int ROUNDS = 4;
  private static final double DISCOUNT = 0.5;
  private static final double CONCENTRATION = 1000;

  /** A substring that is expected to be a word less often than this is left out of the model. */
  private static final double MIN_EXPECTED = 0.1;

  private static final double MIN_GUIDED = 0.2;

  private final int longestWord;
  private final Substrings substrings;
  private final List<int[]> guides = new ArrayList<>();
  private final Object2IntOpenHashMap<String> guideIds = new Object2IntOpenHashMap<>();

  /** For each sentence, the probability of each substring in it as a word. */
  private final List<float[][]> posteriors = new ArrayList<>();

  private double[] expected = {};
  private double[] autonomy = {};
  private double total;
  private double types;
  private Long2DoubleOpenHashMap links = new Long2DoubleOpenHashMap();
  private double[] guideTotals = {};

  /** Words will have at most so many characters; a letter with its marks counts as one. */
  public SegmenterTrainer(int longestWord) {
    if (longestWord < 2 || longestWord > MAX_PIECES) {
      throw new BadInputException(
          "The longest word must be from 2 to "
              + MAX_PIECES
              + " characters, not "
              + longestWord
              + ".");
    }
    this.longestWord = longestWord;
    substrings = new Substrings(longestWord);
  }

  /** Adds a sentence, with the words of its translation if there is one. */
  public void add(String sentence, List<String> translation) {
    Units units = Units.of(sentence);
    substrings.add(units);
    posteriors.add(new float[longestWord][units.size()]);
    guides.add(
        translation.stream()
            .distinct()
            .mapToInt(word -> guideIds.computeIfAbsent(word, unused -> guideIds.size()))
            .toArray());
  }

  /** Learns from what was added. */
  public WordSegmenter train(Reporter reporter) {
    if (substrings.lengths.intStream().noneMatch(length -> length > 1)) {
      throw new BadInputException(
          "The text has nothing to segment: no Chinese, Japanese, Thai or other script without"
              + " spaces.");
    }
    autonomy = substrings.autonomy();
    expected = new double[substrings.size()];
    for (int round = 0; round < ROUNDS; round++) {
      reporter.progress("Learning words", round, ROUNDS);
      double[] next = new double[expected.length];
      for (int sentence = 0; sentence < posteriors.size(); sentence++) {
        estimate(sentence, next);
      }
      expected = next;
      total = Arrays.stream(expected).sum();
      types = Arrays.stream(expected).map(count -> Math.min(1, count)).sum();
      if (round + 1 < ROUNDS) {
        link();
      }
    }
    Long2DoubleOpenHashMap scores = new Long2DoubleOpenHashMap();
    for (int id = 0; id < expected.length; id++) {
      if (substrings.lengths.getInt(id) == 1 || expected[id] >= MIN_EXPECTED) {
        scores.put(substrings.hashes.getLong(id), (float) score(id, probability(id, 0)));
      }
    }
    return new WordSegmenter(
        scores,
        longestWord,
        (float)
            (UNIGRAM
                * (LOG_NEW_PIECE
                    + Math.log((CONCENTRATION + DISCOUNT * types) / (CONCENTRATION + total)))));
  }

  private double probability(int id, double own) {
    double base = Math.exp(LOG_NEW_PIECE * substrings.lengths.getInt(id));
    return (Math.max(0, expected[id] - own - DISCOUNT) + (CONCENTRATION + DISCOUNT * types) * base)
        / (CONCENTRATION + total);
  }

  private double score(int id, double probability) {
    int length = substrings.lengths.getInt(id);
    return UNIGRAM * Math.log(probability) + length * autonomy[id];
  }

  /** The forward-backward algorithm on one sentence. */
  private void estimate(int sentence, double[] next) {
    int[][] places = substrings.places.get(sentence);
    float[][] posterior = posteriors.get(sentence);
    int size = posterior[0].length;
    double[][] scores = new double[longestWord][size];
    double[] before = new double[size + 1];
    double[] after = new double[size + 1];
    Arrays.fill(before, 1, size + 1, Double.NEGATIVE_INFINITY);
    for (int start = 0; start < size; start++) {
      for (int extra = 0; extra < longestWord && places[extra][start] >= 0; extra++) {
        int id = places[extra][start];
        scores[extra][start] =
            score(
                id,
                guided(
                    id,
                    probability(id, posterior[extra][start]),
                    guides.get(sentence),
                    posterior[extra][start]));
        before[start + extra + 1] =
            logSum(before[start + extra + 1], before[start] + scores[extra][start]);
      }
    }
    for (int start = size - 1; start >= 0; start--) {
      after[start] = Double.NEGATIVE_INFINITY;
      for (int extra = 0; extra < longestWord && places[extra][start] >= 0; extra++) {
        double rest = scores[extra][start] + after[start + extra + 1];
        after[start] = logSum(after[start], rest);
        posterior[extra][start] = (float) Math.exp(before[start] + rest - before[size]);
        next[places[extra][start]] += posterior[extra][start];
      }
    }
  }

  private static double logSum(double a, double b) {
    return a == Double.NEGATIVE_INFINITY
        ? b
        : Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
  }

  /** Mixes in the word's mean probability given each word of the translation. */
  private double guided(int id, double probability, int[] guide, double own) {
    if (guide.length == 0 || links.isEmpty()) {
      return probability;
    }
    double sum = 0;
    for (int i = 0; i < guide.length && expected[id] > 1; i++) {
      sum += Math.max(0, links.get((long) id << 32 | guide[i]) - own) / (guideTotals[guide[i]] + 1);
    }
    return (1 - GUIDANCE) * probability + GUIDANCE * sum / guide.length;
  }

  /** One step of IBM Model 1, from the translations' words to the likely words of each sentence. */
  private void link() {
    Long2DoubleOpenHashMap next = new Long2DoubleOpenHashMap();
    double[] nextTotals = new double[guideIds.size()];
    for (int sentence = 0; sentence < guides.size(); sentence++) {
      int[] guide = guides.get(sentence);
      double[] shares = new double[guide.length];
      for (int extra = 0; extra < longestWord && guide.length > 0; extra++) {
        float[] posterior = posteriors.get(sentence)[extra];
        for (int start = 0; start < posterior.length; start++) {
          long word = (long) substrings.places.get(sentence)[extra][start] << 32;
          if (posterior[start] >= MIN_GUIDED && expected[(int) (word >>> 32)] > 1) {
            Arrays.setAll(
                shares,
                i ->
                    links.isEmpty()
                        ? 1
                        : (links.get(word | guide[i]) + 1e-3) / (guideTotals[guide[i]] + 1));
            double scale = posterior[start] / Arrays.stream(shares).sum();
            for (int i = 0; i < guide.length; i++) {
              next.addTo(word | guide[i], shares[i] * scale);
              nextTotals[guide[i]] += shares[i] * scale;
            }
          }
        }
      }
    }
    links = next;
    guideTotals = nextTotals;
  }
}
