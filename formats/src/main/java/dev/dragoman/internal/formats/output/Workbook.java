package dev.dragoman.internal.formats.output;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.tables.PairTable;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes pairs as an XLSX workbook to be reviewed. Every cell is text, so none can be a formula.
 */
final class Workbook {
  private static final int MAX_ROWS = 1_048_575;
  private static final int MAX_CELL_CHARACTERS = 32_767;
  private static final int ROWS_IN_MEMORY = 1000;
  private static final int TEXT_WIDTH = 65;
  private static final int OTHER_WIDTH = 16;

  private Workbook() {}

  static void write(LanguagePair languages, List<CorpusPair> pairs, OutputStream bytes)
      throws IOException {
    if (pairs.size() > MAX_ROWS) {
      throw new BadInputException(
          "A workbook has room for "
              + MAX_ROWS
              + " rows, and there are "
              + pairs.size()
              + ". Write TSV instead.");
    }
    org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Dragoman", null);
    Worksheet sheet = book.newWorksheet(languages.toString());
    List<String> header =
        Stream.concat(
                CorpusPair.header(languages, pairs).stream(),
                Stream.of("check", PairTable.CONFIRMED))
            .toList();
    for (int column = 0; column < header.size(); column++) {
      sheet.width(column, column < 2 ? TEXT_WIDTH : OTHER_WIDTH);
    }
    sheet.freezePane(0, 1);
    row(sheet, 0, header).bold().set();
    int number = 0;
    for (CorpusPair pair : pairs) {
      StyleSetter style =
          row(
              sheet,
              ++number,
              Stream.concat(pair.cells().stream(), Stream.of(pair.doubt().label, "")).toList());
      switch (pair.doubt()) {
        case NONE -> style.set();
        case DOUBTFUL -> style.fillColor("FFFFF2B3").set();
        case UNPAIRED -> style.fillColor("FFFAD4D4").set();
      }
      if (number % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
    book.finish();
  }

  private static StyleSetter row(Worksheet sheet, int row, List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column).length() > MAX_CELL_CHARACTERS) {
        throw new BadInputException(
            "Row "
                + (row + 1)
                + " has a text of over "
                + MAX_CELL_CHARACTERS
                + " characters, which no cell holds. Write TSV instead.");
      }
      // Excel would read _x0041_ as the letter A.
      sheet.inlineString(
          row,
          column,
          Cells.oneLine(cells.get(column)).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
    }
    return sheet
        .range(row, 0, row, cells.size() - 1)
        .style()
        .format("@")
        .verticalAlignment("top")
        .wrapText(true);
  }
}
