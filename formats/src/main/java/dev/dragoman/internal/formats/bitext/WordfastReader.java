package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.containers.InlineMarkup;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Streams a Wordfast memory: date, user, count, and then each language with its text. */
final class WordfastReader {
  private static final Columns COLUMNS = new Columns(4, 6, -1, 3, 5);
  private static final Pattern PLACEHOLDER = Pattern.compile("&t[^\\s;&]{1,2};");
  private static final Pattern CHARACTER = Pattern.compile("&'(\\p{XDigit}{2});");

  private WordfastReader() {}

  static void read(TextFile file, LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    Skipped skipped = new Skipped(file.path());
    for (String line; (line = file.readLine()) != null; ) {
      if (line.isBlank() || line.startsWith("%")) {
        continue;
      }
      List<String> cells = List.of(line.split("\t", -1));
      if (cells.size() <= COLUMNS.second()) {
        throw file.fault("expected Wordfast's seven columns or more, with tabs between them.");
      }
      List<String> sides =
          COLUMNS.sides(new Table.Row(cells, cells.size(), file.lineNumber()), pair);
      if (line.startsWith("x")) {
        skipped.add("marked as deleted", file.lineNumber());
      } else if (sides.isEmpty()) {
        skipped.add("in other languages", file.lineNumber());
      } else {
        sink.accept(plain(sides.get(0)), plain(sides.get(1)), file.lineNumber());
      }
    }
    skipped.report(reporter);
  }

  private static String plain(String segment) {
    return InlineMarkup.plain(
        CHARACTER
            .matcher(PLACEHOLDER.matcher(segment).replaceAll(" "))
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        new String(
                            HexFormat.of().parseHex(code.group(1)),
                            Charset.forName("windows-1252")))));
  }
}
