package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.PairTable;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads the pairs that a reviewer stands by. */
public final class ReviewedPairs {
  private ReviewedPairs() {}

  /**
   * Of a workbook with marks in its column for them, the marked rows. Of any other parallel text,
   * all pairs.
   */
  public static void read(BitextFile file, LanguagePair pair, PairSink sink, Reporter reporter)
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
    file.read(
        pair,
        (first, second, line) -> {
          if (!first.isBlank() && !second.isBlank() && (all || marked.contains(line))) {
            sink.accept(first, second, line);
          }
        },
        reporter);
  }
}
