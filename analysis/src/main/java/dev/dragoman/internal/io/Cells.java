package dev.dragoman.internal.io;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes users' text safe to write as one line or cell. */
public final class Cells {
  private static final Pattern BREAKS =
      Pattern.compile("[\\p{Cc}\\u2028\\u2029\\p{Cs}\\uFFFE\\uFFFF]+");

  private Cells() {}

  /** The text with a space for tabs, line ends, other controls and whatever else XML forbids. */
  public static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ").strip();
  }

  /**
   * A row of TSV. A cell that a spreadsheet would take for a formula, or for quoted, gets a space
   * in front, which readers of TSV drop.
   */
  public static String tabbed(String... cells) {
    return Stream.of(cells)
        .map(Cells::oneLine)
        .map(cell -> !cell.isEmpty() && "=+-@\"".indexOf(cell.charAt(0)) >= 0 ? " " + cell : cell)
        .collect(Collectors.joining("\t"));
  }
}
