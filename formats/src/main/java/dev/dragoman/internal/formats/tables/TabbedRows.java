package dev.dragoman.internal.formats.tables;

import dev.dragoman.internal.io.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Cuts lines at tabs. Most such files are written without quoting, so a quotation mark is usually
 * just text. A spreadsheet quotes a cell with a tab or line end in it, and that reading is taken
 * only where it mends rows that would have the wrong number of cells. Not thread-safe.
 */
final class TabbedRows {
  private static final int MAX_LINES_PER_ROW = 1000;

  private final TextFile file;
  private final int width;

  /** The sample's commonest number of cells, above one, is taken for that of a row. */
  TabbedRows(TextFile file, List<String> sample) {
    this.file = file;
    width =
        sample.stream()
            .map(TabbedRows::widthOf)
            .filter(cells -> cells > 1)
            .collect(
                Collectors.groupingBy(cells -> cells, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
  }

  private static int widthOf(String line) {
    return 1 + (int) line.chars().filter(c -> c == '\t').count();
  }

  /** The cells of the row that begins with this line, which was just read. */
  List<String> startingWith(String line) {
    List<String> plain = List.of(line.split("\t"));
    if (plain.stream().anyMatch(cell -> cell.startsWith("\"") && closingQuote(cell, 0) < 0)) {
      List<String> lines =
          Stream.concat(Stream.of(line), file.peek(MAX_LINES_PER_ROW - 1).stream()).toList();
      List<String> quoted = quotedCells(String.join("\n", lines) + "\n");
      int used =
          1 + (int) quoted.stream().flatMapToInt(String::chars).filter(c -> c == '\n').count();
      long whole = lines.stream().limit(used).filter(each -> widthOf(each) == width).count();
      if (quoted.size() == width && whole < Math.min(2, used)) {
        for (int i = 1; i < used; i++) {
          file.readLine();
        }
        return quoted.stream().map(TabbedRows::unquote).toList();
      }
    }
    return plain.stream().map(TabbedRows::unquote).toList();
  }

  /** The first row as a spreadsheet would have written it; no cells if it cannot be that. */
  private static List<String> quotedCells(String text) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start == 0 || text.charAt(start - 1) == '\t'; ) {
      int last = text.charAt(start) == '"' ? closingQuote(text, start) : start - 1;
      int end = Math.max(start, last + 1);
      while (text.charAt(end) != '\t' && text.charAt(end) != '\n') {
        end++;
      }
      if (text.charAt(start) == '"' && (last < 0 || end != last + 1)) {
        return List.of();
      }
      cells.add(text.substring(start, end));
      start = end + 1;
    }
    return cells;
  }

  /** The first quotation mark after the opening one that is not doubled, or -1. */
  private static int closingQuote(String text, int opening) {
    int at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.startsWith("\"\"", at)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  static String unquote(String cell) {
    return cell.startsWith("\"") && closingQuote(cell, 0) == cell.length() - 1
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }
}
