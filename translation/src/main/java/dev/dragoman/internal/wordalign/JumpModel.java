package dev.dragoman.internal.wordalign;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.UNLINKED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An HMM over the jumps between the positions that successive words are linked to. Jumps within a
 * band have a weight each and longer ones share one a side, so a sentence pair costs its cells
 * times the band rather than times its length. An unlinked word keeps the last position. Not
 * thread-safe: each thread has its own, and their counts are summed.
 */
final class JumpModel implements PositionModel {
  static final int BAND = 5;

  /** The far left, the band, and the far right. */
  static final int JUMPS = 2 * BAND + 3;

  /** Most positions are less likely than this, and their jumps within the band are left out. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final double UNITS_PER_COUNT = 1 << 20;

  /** The expected number of each jump in the sentences seen, as integers so that order is moot. */
  final long[] counts = new long[JUMPS];

  private final double[] weights;
  private final double[][] linked = new double[WordAligner.MAX_WORDS][WordAligner.MAX_WORDS];
  private final double[][] anywhere = new double[WordAligner.MAX_WORDS][WordAligner.MAX_WORDS];
  private final double[] scales = new double[WordAligner.MAX_WORDS];
  private final double[] norms = new double[WordAligner.MAX_WORDS];
  private final double[] toFarLeft = new double[WordAligner.MAX_WORDS];
  private final double[] toFarRight = new double[WordAligner.MAX_WORDS];
  private final double[] mass = new double[WordAligner.MAX_WORDS];
  private final double[] sums = new double[WordAligner.MAX_WORDS + 1];
  private final double[] rest = new double[WordAligner.MAX_WORDS];
  private final double[] jumps = new double[JUMPS];

  JumpModel(double[] weights) {
    this.weights = weights;
  }

  /** The weights to start from, which favour the next word. */
  static double[] initialWeights() {
    return IntStream.range(0, JUMPS)
        .mapToDouble(i -> i == 0 || i == JUMPS - 1 ? 0.3 : 1.0 / (1 + Math.abs(i - BAND - 2)))
        .toArray();
  }

  @Override
  public void posteriors(float[][] cells, float[] unlinked, int generated, int given) {
    for (int i = 0; i < given; i++) {
      toFarLeft[i] = i > BAND ? weights[0] / (i - BAND) : 0;
      toFarRight[i] = given - 1 - i > BAND ? weights[JUMPS - 1] / (given - 1 - i - BAND) : 0;
      double sum = (i > BAND ? weights[0] : 0) + (given - 1 - i > BAND ? weights[JUMPS - 1] : 0);
      for (int k = Math.max(0, i - BAND); k <= Math.min(given - 1, i + BAND); k++) {
        sum += weights[k - i + BAND + 1];
      }
      norms[i] = (1 - UNLINKED) / sum;
    }
    forward(cells, unlinked, generated, given);
    backward(cells, unlinked, generated, given);
  }

  /** The weight of a jump from just outside the sentence. */
  private double edge(int distance, int given) {
    return distance <= BAND ? weights[distance + BAND + 1] : weights[JUMPS - 1] / (given - BAND);
  }

  private void forward(float[][] cells, float[] unlinked, int generated, int given) {
    for (int j = 0; j < generated; j++) {
      double[] here = linked[j];
      if (j == 0) {
        double all =
            IntStream.rangeClosed(1, given)
                .mapToDouble(distance -> edge(distance, given))
                .reduce(0, Double::sum);
        for (int k = 0; k < given; k++) {
          rest[k] = edge(k + 1, given) / all;
          here[k] = (1 - UNLINKED) * rest[k];
        }
      } else {
        spread(anywhere[j - 1], here, given);
      }
      double[] before = j == 0 ? rest : anywhere[j - 1];
      double sum = 0;
      for (int k = 0; k < given; k++) {
        here[k] *= cells[j][k];
        anywhere[j][k] = here[k] + before[k] * UNLINKED * unlinked[j];
        sum += anywhere[j][k];
      }
      scales[j] = 1 / sum;
      for (int k = 0; k < given; k++) {
        here[k] *= scales[j];
        anywhere[j][k] *= scales[j];
      }
    }
  }

  /** Moves the probability of each position on by one jump. */
  private void spread(double[] from, double[] to, int given) {
    for (int i = 0; i < given; i++) {
      mass[i] = from[i] * norms[i];
    }
    double far = 0;
    for (int k = 0; k < given; k++) {
      far += k > BAND ? mass[k - BAND - 1] * toFarRight[k - BAND - 1] : 0;
      to[k] = far;
    }
    for (int i = 0; i < given; i++) {
      if (from[i] > NEGLIGIBLE) {
        for (int k = Math.max(0, i - BAND); k <= Math.min(given - 1, i + BAND); k++) {
          to[k] += mass[i] * weights[k - i + BAND + 1];
        }
      }
    }
    far = 0;
    for (int k = given - BAND - 2; k >= 0; k--) {
      far += mass[k + BAND + 1] * toFarLeft[k + BAND + 1];
      to[k] += far;
    }
  }

  private void backward(float[][] cells, float[] unlinked, int generated, int given) {
    double all = 0;
    for (int i = 0; i < given; i++) {
      rest[i] = edge(given - i, given);
      all += rest[i] * anywhere[generated - 1][i];
    }
    for (int i = 0; i < given; i++) {
      rest[i] /= all;
    }
    Arrays.fill(jumps, 0);
    for (int j = generated - 1; j >= 0; j--) {
      for (int k = 0; k < given; k++) {
        mass[k] = rest[k] * cells[j][k] * scales[j];
        sums[k + 1] = sums[k] + mass[k];
        cells[j][k] = (float) (linked[j][k] * rest[k]);
      }
      for (int i = 0; j > 0 && i < given; i++) {
        double before = anywhere[j - 1][i] * norms[i];
        double left = toFarLeft[i] * sums[Math.max(0, i - BAND)];
        double right = toFarRight[i] * (sums[given] - sums[Math.min(given, i + BAND + 1)]);
        jumps[0] += before * left;
        jumps[JUMPS - 1] += before * right;
        double sum = left + right;
        int last = anywhere[j - 1][i] > NEGLIGIBLE ? Math.min(given - 1, i + BAND) : -1;
        for (int k = Math.max(0, i - BAND); k <= last; k++) {
          double step = mass[k] * weights[k - i + BAND + 1];
          jumps[k - i + BAND + 1] += before * step;
          sum += step;
        }
        rest[i] = sum * norms[i] + rest[i] * UNLINKED * unlinked[j] * scales[j];
      }
    }
    for (int jump = 0; jump < JUMPS; jump++) {
      counts[jump] += (long) (jumps[jump] * UNITS_PER_COUNT);
    }
  }

  /** The weights that the models' counts give, smoothed by the initial ones. */
  static double[] learn(List<JumpModel> models) {
    double[] weights = initialWeights();
    Arrays.setAll(
        weights,
        jump ->
            weights[jump]
                + models.stream().mapToLong(model -> model.counts[jump]).sum() / UNITS_PER_COUNT);
    return weights;
  }
}
