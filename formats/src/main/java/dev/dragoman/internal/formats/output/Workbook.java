package dev.dragoman.internal.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.tables.PairTable;
import dev.dragoman.internal.io.Markup;
import dev.dragoman.translation.LanguagePair;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes pairs as an XLSX workbook to be reviewed. Every cell is text, so none can be a formula.
 */
final class Workbook {
  private static final int MAX_ROWS = 1_048_575;
  private static final int MAX_CELL_CHARACTERS = 32_767;
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = "xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String RELATION = SCHEMAS + "officeDocument/2006/relationships";

  /**
   * The styles are: plain, doubtful, unpaired, and the header. All have the number format for text.
   */
  private static final String STYLES =
      "<styleSheet "
          + MAIN
          + "><fonts><font><sz val='11'/><name val='Calibri'/></font><font><b/><sz val='11'/><name"
          + " val='Calibri'/></font></fonts><fills><fill><patternFill"
          + " patternType='none'/></fill><fill><patternFill patternType='gray125'/></fill>"
          + fill("FFFFF2B3")
          + fill("FFFAD4D4")
          + "</fills>"
          + "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>"
          + style(0, 0)
          + style(0, 2)
          + style(0, 3)
          + style(1, 0)
          + "</cellXfs></styleSheet>";

  private static final int HEADER_STYLE = 3;

  private Workbook() {}

  private static String fill(String colour) {
    return "<fill><patternFill patternType='solid'><fgColor rgb='"
        + colour
        + "'/></patternFill></fill>";
  }

  private static String style(int font, int fill) {
    return "<xf numFmtId='49' fontId='"
        + font
        + "' fillId='"
        + fill
        + "' borderId='0' applyNumberFormat='1' applyFill='1' applyAlignment='1'><alignment"
        + " vertical='top' wrapText='1'/></xf>";
  }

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
    ZipOutputStream zip = new ZipOutputStream(bytes);
    Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    part(
        "[Content_Types].xml",
        "<Types xmlns='"
            + SCHEMAS
            + "package/2006/content-types'><Default Extension='rels'"
            + " ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + override("workbook.xml", "sheet.main")
            + override("worksheets/sheet1.xml", "worksheet")
            + override("styles.xml", "styles")
            + "</Types>",
        zip,
        out);
    part("_rels/.rels", relations(relation("officeDocument", "xl/workbook.xml")), zip, out);
    part(
        "xl/_rels/workbook.xml.rels",
        relations(
            relation("worksheet", "worksheets/sheet1.xml") + relation("styles", "styles.xml")),
        zip,
        out);
    part(
        "xl/workbook.xml",
        "<workbook "
            + MAIN
            + " xmlns:r='"
            + RELATION
            + "'><sheets><sheet name='"
            + languages
            + "' sheetId='1' r:id='worksheet'/></sheets></workbook>",
        zip,
        out);
    part("xl/styles.xml", STYLES, zip, out);
    part(
        "xl/worksheets/sheet1.xml",
        "<worksheet "
            + MAIN
            + "><sheetViews><sheetView workbookViewId='0'><pane ySplit='1' topLeftCell='A2'"
            + " state='frozen'/></sheetView></sheetViews><cols><col min='1' max='2' width='65'"
            + " customWidth='1'/><col min='3' max='12' width='16'"
            + " customWidth='1'/></cols><sheetData>",
        zip,
        out);
    out.write(
        row(
            1,
            Stream.concat(
                    CorpusPair.header(languages, pairs).stream(),
                    Stream.of("check", PairTable.CONFIRMED))
                .toList(),
            HEADER_STYLE));
    int number = 1;
    for (CorpusPair pair : pairs) {
      out.write(
          row(
              ++number,
              Stream.concat(pair.cells().stream(), Stream.of(pair.doubt().label, "")).toList(),
              switch (pair.doubt()) {
                case NONE -> 0;
                case DOUBTFUL -> 1;
                case UNPAIRED -> 2;
              }));
    }
    out.write("</sheetData></worksheet>");
    out.flush();
    zip.finish();
  }

  private static String override(String part, String type) {
    return "<Override PartName='/xl/" + part + "' ContentType='" + TYPE + type + "+xml'/>";
  }

  private static String relation(String type, String target) {
    return "<Relationship Id='"
        + type
        + "' Type='"
        + RELATION
        + "/"
        + type
        + "' Target='"
        + target
        + "'/>";
  }

  private static String relations(String inner) {
    return "<Relationships xmlns='"
        + SCHEMAS
        + "package/2006/relationships'>"
        + inner
        + "</Relationships>";
  }

  private static void part(String name, String xml, ZipOutputStream zip, Writer out)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml.replace('\'', '"'));
    out.flush();
  }

  private static String row(int number, List<String> cells, int style) {
    StringBuilder row = new StringBuilder("<row r=\"" + number + "\">");
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column).length() > MAX_CELL_CHARACTERS) {
        throw new BadInputException(
            "Row "
                + number
                + " has a text of over "
                + MAX_CELL_CHARACTERS
                + " characters, which no cell holds. Write TSV instead.");
      }
      // Excel would read _x0041_ as the letter A.
      row.append(
          "<c r=\""
              + (char) ('A' + column)
              + number
              + "\" s=\""
              + style
              + "\" t=\"inlineStr\"><is><t>"
              + Markup.escape(cells.get(column)).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_")
              + "</t></is></c>");
    }
    return row + "</row>";
  }
}
