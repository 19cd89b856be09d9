package dev.dragoman.internal.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A small neural classifier: one layer of rectified units, beside a straight path from the
 * features. Without units it is a logistic regression. Immutable.
 */
public final class Network {
  /** Each has its weight in the result, its bias, and a weight for each feature. */
  private final double[][] units;

  /** The first unit is the straight path, which is not rectified. */
  public Network(double[][] units) {
    this.units = units;
  }

  /** Reads a resource as {@link #toString} wrote it. Lines that begin with # are comments. */
  public static Network read(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new Network(
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
              .toArray(double[][]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public double logOdds(double[] features) {
    double result = 0;
    for (int unit = 0; unit < units.length; unit++) {
      result += units[unit][0] * output(units, unit, features);
    }
    return result;
  }

  /** What one of the units makes of the features. */
  public static double output(double[][] units, int unit, double[] features) {
    double sum = units[unit][1];
    for (int i = 0; i < features.length; i++) {
      sum += units[unit][i + 2] * features[i];
    }
    return unit == 0 ? sum : Math.max(0, sum);
  }

  public static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  @Override
  public String toString() {
    return Stream.of(units)
        .map(
            unit ->
                DoubleStream.of(unit)
                    .mapToObj(weight -> String.format(Locale.ROOT, "%.3f", weight))
                    .collect(Collectors.joining(" ", "", "\n")))
        .collect(Collectors.joining());
  }
}
