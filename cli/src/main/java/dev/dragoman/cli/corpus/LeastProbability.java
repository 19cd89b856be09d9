package dev.dragoman.cli.corpus;

import dev.dragoman.internal.formats.tables.Rows;
import picocli.CommandLine;

/** Reads the value of {@code --min-probability}. */
final class LeastProbability implements CommandLine.ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    double value = Rows.number(text).orElse(-1);
    if (value < 0 || value > 1) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a number from 0 to 1.");
    }
    return value;
  }
}
