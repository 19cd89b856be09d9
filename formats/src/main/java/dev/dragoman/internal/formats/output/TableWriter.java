package dev.dragoman.internal.formats.output;

import dev.dragoman.internal.io.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table that people fill in, as XLSX, CSV or TSV. No cell can be a formula. */
public final class TableWriter {
  private static final Set<OutputFormat> FORMATS =
      Set.of(OutputFormat.TSV, OutputFormat.CSV, OutputFormat.XLSX);
  private static final int MIN_WIDTH = 28;
  private static final int MAX_WIDTH = 80;

  private TableWriter() {}

  /** Whether the file's ending names one of the formats. Other formats' endings are refused. */
  public static boolean isTable(Path file) {
    return OutputFormat.choose(null, file, FORMATS).isPresent();
  }

  /** Writes rows, of which the first is the header. An ending that names no format gets TSV. */
  public static void write(Path file, List<List<String>> rows) throws IOException {
    switch (OutputFormat.choose(null, file, FORMATS).orElse(OutputFormat.TSV)) {
      case XLSX -> OutputFile.writeBytes(file, bytes -> writeWorkbook(rows, bytes));
      case CSV -> OutputFile.writeText(file, out -> writeCsv(rows, out));
      default -> OutputFile.writeText(file, out -> writeTsv(rows, out));
    }
  }

  public static void writeTsv(List<List<String>> rows, Writer out) throws IOException {
    for (List<String> row : rows) {
      out.write(Cells.tabbed(row.toArray(String[]::new)) + "\n");
    }
  }

  private static void writeCsv(List<List<String>> rows, Writer out) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();
    // Without the byte order mark, Excel reads UTF-8 as a legacy code page.
    out.write('\uFEFF');
    for (List<String> row : rows) {
      format.printRecord(out, row.stream().map(Cells::tabbed).toArray());
    }
  }

  private static void writeWorkbook(List<List<String>> rows, OutputStream bytes)
      throws IOException {
    org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Dragoman", null);
    Worksheet sheet = book.newWorksheet("Sheet1");
    int columns = rows.get(0).size();
    for (int column = 0; column < columns; column++) {
      int width = MIN_WIDTH;
      for (int row = 0; row < rows.size(); row++) {
        String cell = Cells.oneLine(rows.get(row).get(column));
        width = Math.max(width, cell.length());
        // Excel would read _x0041_ as the letter A.
        sheet.inlineString(row, column, cell.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
      }
      sheet.width(column, Math.min(width, MAX_WIDTH));
    }
    sheet.freezePane(0, 1);
    sheet.range(0, 0, rows.size() - 1, columns - 1).style().format("@").set();
    sheet.range(0, 0, 0, columns - 1).style().bold().set();
    book.finish();
  }
}
