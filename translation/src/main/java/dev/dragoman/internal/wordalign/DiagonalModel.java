package dev.dragoman.internal.wordalign;

/** IBM Model 2, with links likelier the nearer they are to the diagonal. Thread-safe. */
final class DiagonalModel implements PositionModel {
  private static final float UNLINKED = 0.08f;
  private static final int STEPS = 256;

  private final float[] priors = new float[STEPS + 1];

  /** With a tension of 0, order does not matter, as in Model 1. */
  DiagonalModel(double tension) {
    for (int step = 0; step <= STEPS; step++) {
      priors[step] = (float) StrictMath.exp(-tension * step / STEPS);
    }
  }

  @Override
  public void posteriors(float[][] cells, float[] unlinked, int generated, int given) {
    float stride = (float) STEPS / given;
    for (int j = 0; j < generated; j++) {
      float[] row = cells[j];
      float place = STEPS * (j + 0.5f) / generated;
      float allPriors = 0;
      float sum = 0;
      for (int i = 0; i < given; i++) {
        float prior = priors[(int) Math.abs((i + 0.5f) * stride - place)];
        allPriors += prior;
        row[i] *= prior;
        sum += row[i];
      }
      float scale = 1 / (sum + unlinked[j] * allPriors * UNLINKED / (1 - UNLINKED));
      for (int i = 0; i < given; i++) {
        row[i] *= scale;
      }
    }
  }
}
