package dev.dragoman.internal.formats.bitext;

import dev.dragoman.internal.io.Cells;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A sentence pair with its other columns, by name and in order. */
public record CorpusPair(String source, String target, List<Map.Entry<String, String>> properties) {
  /** A number as all outputs write it. */
  public static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  /** The row of a TSV file. */
  public String tabbed() {
    return Cells.tabbed(
        Stream.concat(Stream.of(source, target), properties.stream().map(Map.Entry::getValue))
            .toArray(String[]::new));
  }
}
