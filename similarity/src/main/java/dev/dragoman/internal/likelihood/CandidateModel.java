package dev.dragoman.internal.likelihood;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.analysis.WordlistLoader;

/**
 * A logistic regression for the probability that a document which holds a candidate is about the
 * query's word. {@code bin/benchmark fit} makes the shipped coefficients. Immutable.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals only index arrays; the file has the names.
public final class CandidateModel {
  public static final CandidateModel SHIPPED = read("coefficients.tsv");

  private final double[] coefficients;

  /** Takes one coefficient for each {@link Feature}, in their order. */
  public CandidateModel(double[] coefficients) {
    this.coefficients = Arrays.copyOf(coefficients, FeatureVector.COUNT);
  }

  private static CandidateModel read(String name) {
    double[] coefficients = new double[FeatureVector.COUNT];
    try (InputStream in = Objects.requireNonNull(CandidateModel.class.getResourceAsStream(name))) {
      for (String line : WordlistLoader.getLines(in, UTF_8)) {
        String[] cells = line.split("\t");
        coefficients[Feature.valueOf(cells[0]).ordinal()] = Double.parseDouble(cells[1]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new CandidateModel(coefficients);
  }

  public double probability(FeatureVector features) {
    float[] values = features.values(this);
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += coefficients[i] * values[i];
    }
    return 1 / (1 + Math.exp(-sum));
  }

  /** The lines of the file that the shipped model is read from. */
  public List<String> lines() {
    return Stream.of(Feature.values())
        .map(
            feature ->
                String.format(Locale.ROOT, "%s\t%.3f", feature, coefficients[feature.ordinal()]))
        .toList();
  }
}
