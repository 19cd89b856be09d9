package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.containers.XmlNode;
import dev.dragoman.internal.formats.containers.Zip;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A worksheet of an XLSX file. A row's number stands for its line. */
public final class Sheet extends Table {
  private static final int MAX_COLUMNS = 16_384;
  private static final int MAX_CELLS = 50_000_000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Iterator<Row> rows;

  private Sheet(Path name, List<Row> rows, Reporter reporter) {
    super(name, reporter);
    this.rows = rows.iterator();
  }

  /** The visible sheets that have a table of two columns or more; at least one. */
  public static List<Sheet> allOf(Path path, Reporter reporter) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    try (Zip zip = new Zip(path)) {
      Map<String, String> parts = new HashMap<>();
      for (XmlNode link : zip.elements("xl/_rels/workbook.xml.rels", "Relationship")) {
        String target = link.attribute("Target");
        parts.put(
            link.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
      }
      List<String> strings = new ArrayList<>();
      for (String part : zip.members("xl/sharedstrings.xml"::equals)) {
        zip.forEach(part, Set.of("si"), xml -> strings.add(textOf(XmlNode.read(xml))));
      }
      for (XmlNode sheet : zip.elements("xl/workbook.xml", "sheet")) {
        Path name = Path.of(path + ", sheet " + Cells.oneLine(sheet.attribute("name")));
        List<Row> rows = rows(zip, parts.getOrDefault(sheet.attribute("id"), "sheet"), strings);
        if (!sheet.attribute("state").endsWith("idden")
            && rows.stream()
                .anyMatch(
                    row -> row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1)) {
          sheets.add(new Sheet(name, rows, reporter));
        } else if (!rows.isEmpty()) {
          reporter.warn(name + ": skipped, as it is hidden or has no table.");
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new BadInputException(path + ": no sheet has a table of two columns or more.");
    }
    return sheets;
  }

  /** Of several sheets, those whose header names the pair's languages, if any does. */
  public static List<Sheet> of(Path path, LanguagePair pair, Reporter reporter) throws IOException {
    List<Sheet> all = allOf(path, reporter);
    List<Sheet> named =
        all.stream()
            .filter(sheet -> sheet.peek(1).stream().anyMatch(row -> Header.namesPair(row, pair)))
            .toList();
    List<Sheet> chosen = named.isEmpty() ? all.subList(0, 1) : named;
    all.stream()
        .filter(sheet -> !chosen.contains(sheet))
        .forEach(
            sheet ->
                reporter.warn(
                    sheet.path()
                        + ": skipped, as its header does not name "
                        + pair.first()
                        + " and "
                        + pair.second()
                        + "."));
    return chosen;
  }

  private static List<Row> rows(Zip zip, String part, List<String> strings) throws IOException {
    List<Row> rows = new ArrayList<>();
    long[] counts = {0, 0};
    zip.forEach(
        part,
        Set.of("row"),
        xml -> {
          XmlNode row = XmlNode.read(xml);
          counts[0] =
              row.attribute("r").matches("\\d{1,9}")
                  ? Long.parseLong(row.attribute("r"))
                  : counts[0] + 1;
          List<String> cells = new ArrayList<>();
          int column = -1;
          for (XmlNode cell : row.find("c")) {
            column = Math.max(column + 1, columnOf(cell.attribute("r")));
            String value = valueOf(cell, strings);
            if (!value.isBlank()) {
              cells.addAll(Collections.nCopies(column - cells.size(), ""));
              cells.add(value);
            }
          }
          counts[1] += cells.size();
          if (counts[1] > MAX_CELLS) {
            throw new BadInputException(
                zip.nameOf(part) + ": the sheet is over the limit of " + MAX_CELLS + " cells.");
          }
          if (!cells.isEmpty()) {
            rows.add(Row.of(cells, counts[0]));
          }
        });
    return rows;
  }

  private static int columnOf(String reference) {
    return reference
            .chars()
            .takeWhile(c -> c >= 'A' && c <= 'Z')
            .reduce(0, (column, c) -> Math.min(MAX_COLUMNS, column * 26 + c - 'A' + 1))
        - 1;
  }

  private static String valueOf(XmlNode cell, List<String> strings) throws XMLStreamException {
    String value = cell.child("v").map(XmlNode::text).orElse("").strip();
    return switch (cell.attribute("t")) {
      case "s" -> {
        if (!value.matches("\\d{1,9}") || Integer.parseInt(value) >= strings.size()) {
          throw new XMLStreamException("the text of cell " + cell.attribute("r") + " is missing.");
        }
        yield strings.get(Integer.parseInt(value));
      }
      case "inlineStr" -> cell.child("is").map(Sheet::textOf).orElse("");
      // A spreadsheet makes these of the words that were typed.
      case "b" -> value.equals("1") ? "true" : "false";
      case "e" -> "";
      default -> value;
    };
  }

  /** Japanese Excel keeps the reading of what was typed beside it, in rPh. */
  private static String textOf(XmlNode string) {
    String text =
        string.find("t", "rPh").stream()
            .filter(node -> node.name().equals("t"))
            .map(XmlNode::text)
            .collect(Collectors.joining());
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public boolean isCutAtPunctuation() {
    return false;
  }

  @Override
  @Nullable Row read() {
    return rows.hasNext() ? rows.next() : null;
  }
}
