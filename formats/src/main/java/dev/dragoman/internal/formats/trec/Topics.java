package dev.dragoman.internal.formats.trec;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of topic ids and queries. With a header, it may have other columns, in any order.
 */
public final class Topics {
  private static final Pattern ID =
      Pattern.compile("(?i)_?q?id|num(ber)?|(query|topic|question)[ _-]?id");
  private static final Pattern QUERY = Pattern.compile("(?i)query|text|title|topic|question");

  private Topics() {}

  /** The queries by id, in the order of the file. */
  public static Map<String, String> read(Path path, @Nullable Language language, Reporter reporter)
      throws IOException {
    Map<String, String> topics = new LinkedHashMap<>();
    try (TextFile file =
        TextFile.open(path, language == null ? List.of() : List.of(language), reporter)) {
      Rows rows = new Rows(file, "\t;,|", reporter);
      List<String> row = rows.next();
      List<Integer> named = row == null ? List.of() : columnsOf(row);
      List<Integer> columns = named.isEmpty() ? List.of(0, 1) : named;
      for (row = named.isEmpty() ? row : rows.next(); row != null; row = rows.next()) {
        String id = Columns.cell(row, columns.get(0));
        String query = Columns.cell(row, columns.get(1));
        if (!id.matches("\\S+") || query.isEmpty() || (named.isEmpty() && row.size() > 2)) {
          throw rows.fault(
              "expected two columns: an id without spaces, and a query. Other columns need a header"
                  + " that names those two id and query.");
        }
        if (topics.put(id, query) != null) {
          throw rows.fault("the topic '" + id + "' came before.");
        }
      }
    }
    if (topics.isEmpty()) {
      throw new BadInputException(path + ": there are no topics in this file.");
    }
    return topics;
  }

  /** The columns of the id and the query; none if the row is no header. */
  private static List<Integer> columnsOf(List<String> row) {
    int id = Columns.indexOf(row, ID.asMatchPredicate());
    // In "topic, query" and "query, text", the first is the id.
    int query =
        Columns.indexOf(id < 0 ? row.subList(1, row.size()) : row, QUERY.asMatchPredicate());
    if (query < 0 || (id < 0 && !QUERY.matcher(row.get(0)).matches())) {
      return List.of();
    }
    return id < 0 ? List.of(0, query + 1) : List.of(id, query);
  }

  /** Takes out what a query parser would read as an operator: a topic is a sentence. */
  public static String asWords(String topic) {
    String plain = topic.replaceAll("[\"“”„(){}\\[\\]^~*?:!\\\\/&|]|(?<!\\S)[-+]+", " ");
    return Pattern.compile("\\b(AND|OR|NOT)\\b")
        .matcher(plain)
        .replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
  }
}
