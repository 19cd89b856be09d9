package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.PairTable;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads the pairs that a reviewer stands by. */
public final class ReviewedPairs {
  private static final int MAX_ABOVE = 20;

  private ReviewedPairs() {}

  /**
   * A confirmed row. One side is empty if the other has no counterpart.
   *
   * @param above the last rows before it that are not confirmed, which tell the place of a sentence
   *     that occurs twice
   */
  public record Row(String first, String second, long line, List<List<String>> above) {}

  /**
   * Of a workbook with marks in its column for them, the marked rows. Of any other parallel text,
   * all pairs.
   */
  public static List<Row> read(BitextFile file, LanguagePair pair, Reporter reporter)
      throws IOException {
    Set<Long> marked = new HashSet<>();
    boolean anyMark = false;
    if (file.secondPath() == null && FileKind.ofBytes(file.path()) == FileKind.XLSX) {
      Sheet sheet = Sheet.of(file.path(), pair, Reporter.SILENT).get(0);
      int column =
          Columns.indexOf(
              Objects.requireNonNullElse(sheet.next(), List.of()),
              PairTable.CONFIRMED::equalsIgnoreCase);
      for (Table.Row row; (row = sheet.nextRow()) != null; ) {
        anyMark |= !row.cell(column).isEmpty();
        if (!row.cell(column).matches("(?i)|no?|false|0")) {
          marked.add(row.line());
        }
      }
    }
    boolean all = !anyMark;
    List<Row> rows = new ArrayList<>();
    Deque<List<String>> above = new ArrayDeque<>();
    file.read(
        pair,
        (first, second, line) -> {
          if (!(first + second).isBlank() && (all || marked.contains(line))) {
            rows.add(new Row(first, second, line, List.copyOf(above)));
            above.clear();
          } else if (above.add(List.of(first, second)) && above.size() > MAX_ABOVE) {
            above.remove();
          }
        },
        reporter);
    return rows;
  }
}
