package dev.dragoman.internal.sentences;

import dev.dragoman.internal.evidence.EncodedText;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much likelier a bead's two lengths are for a translation than for unrelated sentences. The
 * difference follows Student's t, whose tails forgive a free translation; unrelated sentences have
 * lengths from a gamma distribution.
 */
final class LengthEvidence {
  /** Added to a length, in average sentences, so that very short ones need not agree exactly. */
  static final double SLACK = 0.1;

  /** The logarithm of the constant of Student's t with 5 degrees of freedom. */
  private static final double LOG_STUDENT = -0.9686;

  private static final double ACROSS_A_CUT = -1000;
  private static final int GAMMA_SHAPE = 2;
  private static final double MIN_DENSITY = -4;

  private final double[][] ends = new double[2][];

  /** For each side, end and run: half the log-density of its length, less the odds of its gaps. */
  private final float[][] unrelated = new float[2][];

  private final double variance;

  LengthEvidence(EncodedText source, EncodedText target, BeadShapes shapes) {
    variance = shapes.variance();
    double unit = meanLength(source);
    prepare(0, source, unit, shapes);
    prepare(1, target, unit * shapes.ratio(), shapes);
  }

  static double meanLength(EncodedText text) {
    return Math.max(1, IntStream.of(text.lengths()).average().orElse(1));
  }

  private void prepare(int side, EncodedText text, double unit, BeadShapes shapes) {
    ends[side] = new double[text.size() + 1];
    unrelated[side] = new float[(text.size() + 1) * WordEvidence.MAX_RUN_LENGTH];
    double scale = meanLength(text) / unit / GAMMA_SHAPE;
    double[] constants = new double[WordEvidence.MAX_RUN_LENGTH + 1];
    Arrays.setAll(
        constants,
        run ->
            IntStream.range(1, run * GAMMA_SHAPE).mapToDouble(Math::log).sum()
                + run * GAMMA_SHAPE * Math.log(scale));
    for (int end = 1; end <= text.size(); end++) {
      ends[side][end] = ends[side][end - 1] + text.lengths()[end - 1] / unit;
      double joins = 0;
      for (int run = 1; run <= Math.min(end, WordEvidence.MAX_RUN_LENGTH); run++) {
        int gap = text.gaps()[end - run];
        joins += run == 1 ? 0 : gap == EncodedText.CUT ? ACROSS_A_CUT : shapes.joins()[side][gap];
        double length = ends[side][end] - ends[side][end - run] + SLACK;
        // Headings and lists are far off the gamma's peak, and too common to be surprising.
        double density =
            Math.max(
                MIN_DENSITY,
                (run * GAMMA_SHAPE - 1) * Math.log(length) - length / scale - constants[run]);
        unrelated[side][end * WordEvidence.MAX_RUN_LENGTH + run - 1] =
            (float) (density / 2 - joins);
      }
    }
  }

  double of(int sourceEnd, int sourceCount, int targetEnd, int targetCount) {
    double left = ends[0][sourceEnd] - ends[0][sourceEnd - sourceCount];
    double right = ends[1][targetEnd] - ends[1][targetEnd - targetCount];
    double spread = variance * ((left + right) / 2 + SLACK);
    double tail = 1 + (left - right) * (left - right) / spread / 5;
    double cube = tail * tail * tail;
    return LOG_STUDENT
        - Math.log(cube * cube * spread) / 2
        - unrelated[0][sourceEnd * WordEvidence.MAX_RUN_LENGTH + sourceCount - 1]
        - unrelated[1][targetEnd * WordEvidence.MAX_RUN_LENGTH + targetCount - 1];
  }
}
