package dev.dragoman.internal.mining;

/**
 * Logistic regressions on {@link PairFeatures}. They were fitted to the texts of the {@code mining}
 * benchmark with another seed, in five languages, with packs and without.
 */
enum PairClassifier {
  /** A translation, against a sentence taken at random. */
  AGAINST_CHANCE(
      4.24, 0.65, 5.68, 1.69, 0.01, -0.11, -0.60, -0.04, 0.22, -0.20, 0.23, -0.39, -1.96, -0.56,
      -3.64, 0.42, -2.27, 1.52, -1.42, 1.26, 1.62, 0.45),

  /** A translation, against what else a search for its words finds. */
  AGAINST_LOOKALIKES(
      -3.63, 1.48, 0.05, 0.01, 1.84, 0.27, -0.39, 0.01, 0.04, -0.26, -1.13, -1.88, -3.63, -4.07,
      -1.62, -0.59, -5.14, -3.09, -3.04, 1.96, 0.79, 0.89),

  /**
   * The best of both its sentences' candidates; the odds of the nearest rivals follow the features.
   */
  AGAINST_RIVALS(
      -13.87, 1.79, 3.96, -1.61, 1.44, 0.04, -0.78, -0.09, 0.28, -0.36, -1.51, -1.15, -0.87, -3.48,
      -3.01, -0.13, -0.88, -2.24, -1.56, 1.27, 0.21, 0.19, -0.17, -0.49);

  @SuppressWarnings("ImmutableEnumChecker") // It is never written, nor given out.
  private final double[] weights;

  PairClassifier(double... weights) {
    this.weights = weights;
  }

  /** The logarithm of the odds. */
  double of(double[] features) {
    double sum = 0;
    for (int i = 0; i < features.length; i++) {
      sum += features[i] * weights[i];
    }
    return sum;
  }

  static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
