package dev.dragoman.benchmark.fitting;

import dev.dragoman.internal.likelihood.CandidateModel;
import dev.dragoman.internal.likelihood.Feature;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Logistic regression by Newton's method. */
public final class Regression {
  private static final double PENALTY = 2;
  private static final int STEPS = 25;

  /** Keeps a step short where the model is very sure and wrong. */
  private static final double MIN_CURVATURE = 0.02;

  /**
   * A compound's features hold its part's probability, so those are made anew from each round's
   * model.
   */
  private static final int ROUNDS = 2;

  private Regression() {}

  public static CandidateModel fit(List<Example> examples) {
    double[] coefficients = new double[Feature.values().length];
    for (int round = 0; round < ROUNDS; round++) {
      CandidateModel model = new CandidateModel(coefficients);
      float[][] values =
          examples.stream()
              .map(example -> example.features().values(model))
              .toArray(float[][]::new);
      descend(examples, values, coefficients);
    }
    return new CandidateModel(coefficients);
  }

  /** The mean log loss of a model; with null, that of always saying the mean share. */
  public static double loss(List<Example> examples, @Nullable CandidateModel model) {
    double total = examples.stream().mapToDouble(Example::weight).sum();
    double mean =
        examples.stream().mapToDouble(example -> example.weight() * example.share()).sum() / total;
    return examples.stream()
            .mapToDouble(
                example -> {
                  double p = model == null ? mean : model.probability(example.features());
                  return -example.weight()
                      * (example.share() * Math.log(p) + (1 - example.share()) * Math.log1p(-p));
                })
            .sum()
        / total;
  }

  private static void descend(List<Example> examples, float[][] values, double[] coefficients) {
    int count = coefficients.length;
    for (int step = 0; step < STEPS; step++) {
      // The Hessian, with the gradient as its last column.
      double[][] system = new double[count][count + 1];
      for (int i = 0; i < values.length; i++) {
        float[] x = values[i];
        double sum = 0;
        for (int j = 0; j < count; j++) {
          sum += coefficients[j] * x[j];
        }
        double p = 1 / (1 + Math.exp(-sum));
        Example example = examples.get(i);
        for (int j = 0; j < count; j++) {
          system[j][count] += example.weight() * (example.share() - p) * x[j];
          for (int k = 0; x[j] != 0 && k < count; k++) {
            system[j][k] += example.weight() * Math.max(MIN_CURVATURE, p * (1 - p)) * x[j] * x[k];
          }
        }
      }
      for (int j = 0; j < count; j++) {
        system[j][j] += PENALTY;
        system[j][count] -= PENALTY * coefficients[j];
      }
      eliminate(system);
      Arrays.setAll(coefficients, j -> coefficients[j] + system[j][count] / system[j][j]);
    }
  }

  /** Makes a positive definite system diagonal. */
  private static void eliminate(double[][] system) {
    for (int pivot = 0; pivot < system.length; pivot++) {
      for (int row = 0; row < system.length; row++) {
        double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
        for (int column = pivot; column <= system.length; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
  }
}
