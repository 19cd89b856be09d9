package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.CAUTION;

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
final class BeadCalibration {
  /** In the order of the features: with no pack, and with one that has every word. */
  private static final double[] BLIND = {
    -1.26, 0.48, 0.0, 0.62, -2.37, -0.21, 0.18, 2.84, -4.35, 2.42, -1.54, 0.44, -0.59, -0.11
  };

  private static final double[] INFORMED = {
    -4.39, 0.44, -0.31, 0.41, 2.79, -0.54, 1.75, 0.14, -3.82, 5.0, 0.02, 1.29, -0.78, 1.01
  };

  private static final int MAX_UNLINKED = 8;
  private static final double SUREST = 0.995;

  /** The shortest texts that it was fitted to, in beads. */
  private static final int MIN_LENGTH = 3;

  private BeadCalibration() {}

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
    FineScores fine = new FineScores(alignment, alignment.texts());
    double[] words =
        IntStream.of(pairs).mapToDouble(i -> damped(fine.words(path.get(i)))).toArray();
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
        damped(alignment.scores().lengths(path.get(i))),
        linked[pair],
        Math.log(overlaps.get(i).words() + 2.0),
        textWords,
        textAmong,
        matched ? 0 : 1.0 / (Math.max(MIN_LENGTH, pairs.length) + 1),
        textLinked,
        overlaps.get(i).links() == 0 ? 1 : 0,
        Math.min(0, words[pair]),
        Math.log(path.get(i).sourceCount() + path.get(i).targetCount() - 1.0),
        neighbours(among, i)
      };

      // Where most words of the text are linked, a translation seldom has no link at all.
      double unlinked =
          overlaps.get(i).links() > 0
              ? 0
              : Math.min(MAX_UNLINKED, overlaps.get(i).words())
                  * Math.log1p(-textLinked * textLinked)
                  / 2;
      double odds =
          unlinked
              + damped(alignment.scores().times(path.get(i)))
              + IntStream.range(0, features.length)
                  .mapToDouble(
                      k -> ((1 - coverage) * BLIND[k] + coverage * INFORMED[k]) * features[k])
                  .sum();
      credences[i] = 1 / (1 + Math.exp(-(odds > 0 ? CAUTION * odds : odds)));
    }
    return credences;
  }

  /** A bead's border is also its neighbour's. */
  private static double neighbours(double[] among, int i) {
    return Math.min(i == 0 ? 1 : among[i - 1], i + 1 == among.length ? 1 : among[i + 1]);
  }

  /** Words are not independent, so much evidence says little more than some. */
  private static double damped(double evidence) {
    return Math.signum(evidence) * Math.log1p(Math.abs(evidence));
  }
}
