package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.PairTable;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the pairs that a reviewer stands by. */
public final class ReviewedPairs {
  private static final int MAX_ABOVE = 20;

  /** A spreadsheet writes an empty checkbox in its own language. */
  private static final Pattern NO = Pattern.compile("(?i)no?|nein|non|fals[eo]|falsch|faux|0");

  private ReviewedPairs() {}

  /**
   * A confirmed row. One side is empty if the other has no counterpart.
   *
   * @param above the last rows before it that are not confirmed, which tell the place of a sentence
   *     that occurs twice
   */
  public record Row(String first, String second, long line, List<List<String>> above) {}

  /**
   * Of a table with marks in its column for them, the marked rows. Of any other parallel text, all
   * pairs.
   */
  public static List<Row> read(BitextFile file, LanguagePair pair, Reporter reporter)
      throws IOException {
    Map<Long, Boolean> marks = Map.of();
    if (file.secondPath() == null && FileKind.ofBytes(file.path()) == FileKind.XLSX) {
      marks = marksOf(Sheet.of(file.path(), pair, Reporter.SILENT).get(0));
    } else if (file.secondPath() == null
        && TextFile.plainName(file.path()).matches(".*\\.(csv|tsv)")) {
      try (TextFile text = TextFile.open(file.path(), pair.languages(), Reporter.SILENT)) {
        marks = marksOf(BitextFile.rowsOf(text, Reporter.SILENT));
      }
    }
    Map<Long, Boolean> marked = marks;
    List<Row> rows = new ArrayList<>();
    Deque<List<String>> above = new ArrayDeque<>();
    file.read(
        pair,
        (first, second, line) -> {
          if (!(first + second).isBlank() && marked.getOrDefault(line, marked.isEmpty())) {
            rows.add(new Row(first, second, line, List.copyOf(above)));
            above.clear();
          } else if (above.add(List.of(first, second)) && above.size() > MAX_ABOVE) {
            above.remove();
          }
        },
        reporter);
    return rows;
  }

  /** For each line with a mark, whether that says yes. */
  private static Map<Long, Boolean> marksOf(Table table) {
    Map<Long, Boolean> marks = new HashMap<>();
    int column =
        Columns.indexOf(
            Objects.requireNonNullElse(table.next(), List.of()),
            PairTable.CONFIRMED::equalsIgnoreCase);
    for (Table.Row row; column >= 0 && (row = table.nextRow()) != null; ) {
      if (!row.cell(column).isEmpty()) {
        marks.put(row.line(), !NO.matcher(row.cell(column)).matches());
      }
    }
    return marks;
  }
}
