package dev.dragoman.internal.formats.collections;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.formats.trec.Sgml;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads documents that are the rows of a table, or TREC's records. */
final class DocumentRecords {
  private static final String TITLE = "headline|title|head|hl|ti";
  private static final Pattern TEXT =
      Pattern.compile(
          "(?is)<(text|body|leadpara|lp|tx|ld)(?:\\s[^<>]{0,500})?>(.*?)(?:</\\1>|\\z)");
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?is)<(docno|docid|dochdr|script|style)\\b.*?(?:</\\1>|\\z)");

  private DocumentRecords() {}

  static void readTrec(TextFile file, SourceDocument.Sink sink) throws IOException {
    Sgml.read(
        file,
        "doc",
        (text, line) -> {
          String number = Sgml.field(text, "docno");
          Matcher named =
              Pattern.compile("(?i)\\sid=\"([^\"]+)\"")
                  .matcher(text.substring(0, text.indexOf('>')));
          ObjectNode fields =
              JsonNodeFactory.instance
                  .objectNode()
                  .put(
                      "id",
                      !number.isEmpty()
                          ? number
                          : named.find() ? named.group(1) : Sgml.field(text, "docid"));
          String title = Sgml.field(text, TITLE);
          if (!title.isEmpty()) {
            fields.put("title", title);
          }
          String body =
              TEXT.matcher(text)
                  .results()
                  .map(part -> part.group(2))
                  .collect(Collectors.joining("<p>"));
          sink.accept(
              new SourceDocument(
                  fields.put(
                      "text",
                      Sgml.plain(body.isEmpty() ? NOT_TEXT.matcher(text).replaceAll("") : body)),
                  file.path(),
                  line));
        });
  }

  static void readTable(Table rows, SourceDocument.Sink sink) throws IOException {
    List<String> header = rows.next();
    if (header == null) {
      return;
    }
    if (header.stream().noneMatch(StandardFields::isId)) {
      throw rows.fault(
          "expected a header with the columns id and text, and perhaps lang and title.");
    }
    if (header.stream()
            .filter(name -> !name.isEmpty())
            .map(name -> name.toLowerCase(Locale.ROOT))
            .distinct()
            .count()
        < header.stream().filter(name -> !name.isEmpty()).count()) {
      throw rows.fault("two columns have the same name.");
    }
    for (List<String> row; (row = rows.next()) != null; ) {
      ObjectNode fields = JsonNodeFactory.instance.objectNode();
      for (int i = 0; i < row.size(); i++) {
        if (row.get(i).isEmpty()) {
          continue;
        }
        if (i >= header.size() || header.get(i).isEmpty()) {
          throw rows.fault(
              "column "
                  + (i + 1)
                  + " has no name in the header. Quote a cell that holds the separator.");
        }
        fields.put(header.get(i), row.get(i));
      }
      sink.accept(new SourceDocument(fields, rows.path(), rows.lineNumber()));
    }
  }
}
