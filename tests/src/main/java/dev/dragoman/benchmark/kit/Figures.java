package dev.dragoman.benchmark.kit;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints rows of a Markdown table. */
public final class Figures {
  private Figures() {}

  public static void header(Object... cells) {
    row(cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  public static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, "%.3f", number)
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  public static String seconds(long nanos) {
    return String.format(Locale.ROOT, "%.1f s", nanos / 1e9);
  }

  public static String millis(long nanos) {
    return String.format(Locale.ROOT, "%.2f", nanos / 1e6);
  }
}
