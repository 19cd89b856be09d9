package dev.dragoman.internal.sentences;

import dev.dragoman.internal.evidence.Step;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How likely a bead is a true translation. Its probability among the alignments says only that no
 * other is better, which also holds in unrelated texts. This is a logistic regression on that, on
 * the bead's own evidence and on that of the whole text. It was fitted to the beads of the {@code
 * beads} benchmark, with and without packs.
 */
final class Credence {
  /** In the order of the features: with no pack, and with one that has every word. */
  private static final double[] BLIND = {
    -1.0, 0.59, 0.17, 0.38, -2.06, -0.56, -0.19, 2.65, -2.9, 2.16, -1.4
  };

  private static final double[] INFORMED = {
    -2.35, 0.58, 0.17, 0.31, 5.08, -1.2, 0.99, -1.66, -3.47, 5.04, 0.97
  };

  private static final double SUREST = 0.995;

  /** The shortest texts that it was fitted to, in beads. */
  private static final int SHORTEST = 3;

  private Credence() {}

  /**
   * Takes the steps' probabilities among the alignments. Those of gaps stay as they are.
   *
   * @param matched whether the texts were chosen from collections, so that being short is no reason
   *     for doubt
   */
  static double[] of(
      Alignment alignment, double[] among, List<Alignment.Overlap> overlaps, boolean matched) {
    List<Step> path = alignment.path();
    int[] pairs = IntStream.range(0, path.size()).filter(i -> path.get(i).isPair()).toArray();
    double[] words =
        IntStream.of(pairs)
            .mapToDouble(i -> damped(alignment.lattice().words(path.get(i))))
            .toArray();
    double[] linked =
        IntStream.of(pairs)
            .mapToDouble(
                i -> Math.sqrt(2.0 * overlaps.get(i).links() / (overlaps.get(i).words() + 2)))
            .toArray();
    double textLinked = Arrays.stream(linked).average().orElse(0);
    double coverage = alignment.texts().forward().coverage;
    double textWords = Arrays.stream(words).map(Math::tanh).average().orElse(0);
    double textAmong = IntStream.of(pairs).mapToDouble(i -> among[i]).average().orElse(0);
    double[] credences = among.clone();
    for (int pair = 0; pair < pairs.length; pair++) {
      int i = pairs[pair];
      double sure = Math.max(1 - SUREST, Math.min(SUREST, among[i]));
      double[] features = {
        1,
        Math.log(sure / (1 - sure)),
        words[pair],
        damped(alignment.lattice().lengths(path.get(i))),
        linked[pair],
        Math.log(overlaps.get(i).words() + 2.0),
        textWords,
        textAmong,
        matched ? 0 : 1.0 / (Math.max(SHORTEST, pairs.length) + 1),
        textLinked,
        overlaps.get(i).links() == 0 ? 1 : 0
      };

      credences[i] =
          1
              / (1
                  + Math.exp(
                      -IntStream.range(0, features.length)
                          .mapToDouble(
                              k ->
                                  ((1 - coverage) * BLIND[k] + coverage * INFORMED[k])
                                      * features[k])
                          .sum()));
    }
    return credences;
  }

  /** Words are not independent, so much evidence says little more than some. */
  private static double damped(double evidence) {
    return Math.signum(evidence) * Math.log1p(Math.abs(evidence));
  }
}
