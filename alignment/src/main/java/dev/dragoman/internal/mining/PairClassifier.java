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
      -1.62, -0.59, -5.14, -3.09, -3.04, 1.96, 0.79, 0.89);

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
}
