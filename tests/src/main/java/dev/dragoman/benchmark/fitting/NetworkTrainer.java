package dev.dragoman.benchmark.fitting;

import dev.dragoman.internal.evidence.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Fits a {@link Network} by Adam, with the same result every time. */
public final class NetworkTrainer {
  private static final int BATCH = 128;
  private static final int STEPS = 30_000;
  private static final double RATE = 0.01;
  private static final double PENALTY = 1e-4;

  private final double[][] units;
  private final double[][] momenta;
  private final double[][] squares;

  /** What is known of a pair, whether it is right, and how much it counts. */
  public record Labelled(double[] features, boolean right, double weight) {}

  private NetworkTrainer(int hidden, int features, Random random) {
    units = new double[hidden + 1][features + 2];
    momenta = new double[hidden + 1][features + 2];
    squares = new double[hidden + 1][features + 2];
    units[0][0] = 1;
    for (int unit = 1; unit <= hidden; unit++) {
      Arrays.setAll(units[unit], i -> i == 1 ? 0 : 0.2 * random.nextGaussian());
    }
  }

  /** Trains on features of mean 0 and variance 1, and then puts that scaling into the weights. */
  public static Network fit(List<Labelled> examples, int hidden) {
    int count = examples.get(0).features.length;
    double[] means = new double[count];
    double[] spreads = new double[count];
    Arrays.setAll(
        means,
        i -> examples.stream().mapToDouble(each -> each.features[i]).average().orElseThrow());
    Arrays.setAll(
        spreads,
        i ->
            1e-3
                + Math.sqrt(
                    examples.stream()
                        .mapToDouble(each -> Math.pow(each.features[i] - means[i], 2))
                        .average()
                        .orElseThrow()));
    Random random = new Random(1);
    NetworkTrainer trainer = new NetworkTrainer(hidden, count, random);
    double[] scaled = new double[count];
    for (int step = 1; step <= STEPS; step++) {
      double[][] gradient = new double[hidden + 1][count + 2];
      for (int k = 0; k < BATCH; k++) {
        Labelled example = examples.get(random.nextInt(examples.size()));
        Arrays.setAll(scaled, i -> (example.features[i] - means[i]) / spreads[i]);
        trainer.addGradient(scaled, example, gradient);
      }
      trainer.descend(gradient, step);
    }
    for (double[] unit : trainer.units) {
      for (int i = 0; i < count; i++) {
        unit[i + 2] /= spreads[i];
        unit[1] -= unit[i + 2] * means[i];
      }
    }
    return new Network(trainer.units);
  }

  private void addGradient(double[] features, Labelled example, double[][] gradient) {
    double error =
        example.weight
            / BATCH
            * (Network.probability(new Network(units).logOdds(features)) - (example.right ? 1 : 0));
    for (int unit = 0; unit < units.length; unit++) {
      double output = Network.output(units, unit, features);
      if (unit == 0 || output > 0) {
        gradient[unit][0] += error * output;
        gradient[unit][1] += error * units[unit][0];
        for (int i = 0; i < features.length; i++) {
          gradient[unit][i + 2] += error * units[unit][0] * features[i];
        }
      }
    }
  }

  private void descend(double[][] gradient, int step) {
    double rate = RATE * (1.02 - (double) step / STEPS) * Math.sqrt(1 - Math.pow(0.999, step));
    for (int unit = 0; unit < units.length; unit++) {
      for (int i = unit == 0 ? 1 : 0; i < units[unit].length; i++) {
        double slope = gradient[unit][i] + (i == 1 ? 0 : PENALTY * units[unit][i]);
        momenta[unit][i] += 0.1 * (slope - momenta[unit][i]);
        squares[unit][i] += 0.001 * (slope * slope - squares[unit][i]);
        units[unit][i] -= rate * momenta[unit][i] / (Math.sqrt(squares[unit][i]) + 1e-8);
      }
    }
  }
}
