package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.PER_EXTRA_SENTENCE;

import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What beads look like in a pair of texts, apart from their words.
 *
 * @param priors the logarithm of the probability of each shape
 * @param ratio the target's characters for one of the source's
 * @param variance the variance of a bead's difference in length, for each unit of its length, with
 *     lengths counted in average source sentences
 * @param joins for each side and kind of gap, the log-odds that it lies inside a bead, against the
 *     average gap
 * @param gapStart the logarithm of the probability that sentences without counterparts begin
 */
record BeadShapes(
    double[] priors, double ratio, double variance, double[][] joins, double gapStart) {
  /** The numbers of source and target sentences of each shape that has both. */
  static final int[] SOURCE = {1, 1, 2, 2, 1, 3, 2, 3, 1, 4, 1, 5, 1, 6, 3, 2, 4, 3, 4, 2, 5};

  static final int[] TARGET = {1, 2, 1, 2, 3, 1, 3, 2, 4, 1, 5, 1, 6, 1, 3, 4, 2, 4, 3, 5, 2};

  private static final double FIRST_VARIANCE = 0.04;
  private static final double INSIDE_PARAGRAPH = -2;

  /** What is learned from a path counts as much as the defaults once it has so many beads. */
  private static final double PRIOR_BEADS = 30;

  private static final double PRIOR_GAPS = 10;
  private static final double GAP_CAUTION = -1.5;

  /** A path favours beads of matching lengths, so it understates the variance. */
  private static final double WIDEN = 1.2;

  /** The shapes with up to four sentences come first. */
  static final int SMALL = 6;

  static BeadShapes initial(double ratio, double gapStart) {
    double[] priors =
        IntStream.range(0, SOURCE.length)
            .mapToDouble(
                shape ->
                    Math.log(0.7)
                        + (SOURCE[shape] + TARGET[shape] - 2) * Math.log(PER_EXTRA_SENTENCE))
            .toArray();
    double[][] joins = new double[2][EncodedText.PARAGRAPH + 1];
    joins[0][EncodedText.PARAGRAPH] = INSIDE_PARAGRAPH;
    joins[1][EncodedText.PARAGRAPH] = INSIDE_PARAGRAPH;
    return new BeadShapes(priors, ratio, FIRST_VARIANCE, joins, gapStart);
  }

  static int shapeOf(Step step) {
    int shape = 0;
    while (SOURCE[shape] != step.sourceCount() || TARGET[shape] != step.targetCount()) {
      shape++;
    }
    return shape;
  }

  /** The shapes that a path has. */
  BeadShapes learn(List<Step> path, EncodedText source, EncodedText target) {
    List<Step> pairs = path.stream().filter(Step::isPair).toList();
    double[] counts =
        DoubleStream.of(initial(ratio, gapStart).priors)
            .map(prior -> Math.exp(prior) * PRIOR_BEADS)
            .toArray();
    double[] sourceLengths =
        pairs.stream()
            .mapToDouble(
                step -> Arrays.stream(source.lengths(), step.sourceStart(), step.sourceEnd()).sum())
            .toArray();
    double[] targetLengths =
        pairs.stream()
            .mapToDouble(
                step -> Arrays.stream(target.lengths(), step.targetStart(), step.targetEnd()).sum())
            .toArray();
    double unit = LengthEvidence.meanLength(source);
    double learnedRatio =
        (DoubleStream.of(targetLengths).sum() + ratio * unit)
            / (DoubleStream.of(sourceLengths).sum() + unit);
    double deviations = PRIOR_BEADS * Math.sqrt(FIRST_VARIANCE);
    for (int i = 0; i < pairs.size(); i++) {
      counts[shapeOf(pairs.get(i))]++;
      double left = sourceLengths[i] / unit;
      double right = targetLengths[i] / learnedRatio / unit;
      deviations += Math.abs(left - right) / Math.sqrt((left + right) / 2 + LengthEvidence.SLACK);
    }
    double deviation = deviations / (pairs.size() + PRIOR_BEADS);
    return new BeadShapes(
        DoubleStream.of(counts)
            .map(count -> Math.log(count / (pairs.size() + PRIOR_BEADS)))
            .toArray(),
        learnedRatio,
        deviation * deviation * WIDEN,
        new double[][] {
          joins(pairs, source, Step::sourceStart, Step::sourceEnd),
          joins(pairs, target, Step::targetStart, Step::targetEnd)
        },
        learnedGapStart(path));
  }

  /** Kept well below the path's own rate of gaps, which would feed on its mistakes. */
  private double learnedGapStart(List<Step> path) {
    long runs =
        IntStream.range(0, path.size())
            .filter(i -> !path.get(i).isPair() && (i == 0 || path.get(i - 1).isPair()))
            .count();
    return Math.max(gapStart, Math.log(runs / (path.size() + PRIOR_BEADS)) + GAP_CAUTION);
  }

  private static double[] joins(
      List<Step> pairs, EncodedText text, ToIntFunction<Step> start, ToIntFunction<Step> end) {
    double[] inside = new double[EncodedText.CUT + 1];
    double[] all = new double[inside.length];
    for (Step step : pairs) {
      for (int sentence = start.applyAsInt(step); sentence < end.applyAsInt(step); sentence++) {
        all[text.gaps()[sentence]]++;
        inside[text.gaps()[sentence]] += sentence + 1 < end.applyAsInt(step) ? 1 : 0;
      }
    }
    double average = (DoubleStream.of(inside).sum() + 1) / (DoubleStream.of(all).sum() + 5);
    double[] joins = new double[inside.length];
    for (int kind = 0; kind < joins.length; kind++) {
      double prior = kind == EncodedText.PARAGRAPH ? average * Math.exp(INSIDE_PARAGRAPH) : average;
      double rate = (inside[kind] + PRIOR_GAPS * prior) / (all[kind] + PRIOR_GAPS);
      joins[kind] = Math.log(rate / (1 - rate) * (1 - average) / average);
    }
    return joins;
  }
}
