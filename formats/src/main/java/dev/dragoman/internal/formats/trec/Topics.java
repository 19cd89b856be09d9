package dev.dragoman.internal.formats.trec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.containers.JsonObjects;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads topics from a table of ids and queries, from JSON Lines, or from TREC's SGML or XML. */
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
      FileKind kind =
          FileKind.of(file).require(path, "topics", FileKind.JSON, FileKind.TREC_TOPICS);
      if (kind == FileKind.JSON) {
        JsonObjects.read(
            file,
            (topic, line) -> add(topics, value(topic, ID), queryOf(topic, language), path, line));
      } else if (kind == FileKind.TREC_TOPICS) {
        Sgml.read(
            file,
            "top|topic",
            (topic, line) -> add(topics, numberOf(topic), titleOf(topic, language), path, line));
      } else {
        readTable(new Rows(file, "\t;,|", reporter), topics);
      }
    }
    if (topics.isEmpty()) {
      throw new BadInputException(path + ": there are no topics in this file.");
    }
    return topics;
  }

  private static void add(
      Map<String, String> topics, String id, String query, Path path, long line) {
    if (!id.matches("\\S+") || query.isBlank()) {
      throw new BadInputException(
          path,
          line,
          "a topic needs an id without spaces, and a query or title in the language of --from.");
    }
    if (topics.put(id, query) != null) {
      throw new BadInputException(path, line, "the topic '" + id + "' came before.");
    }
  }

  private static String value(JsonNode topic, Pattern name) {
    return topic.properties().stream()
        .filter(
            field ->
                name.matcher(field.getKey()).matches()
                    && field.getValue().isValueNode()
                    && !field.getValue().isNull())
        .map(field -> field.getValue().asText())
        .findFirst()
        .orElse("");
  }

  /** NeuCLIR has each topic in several languages, by people and by machines. */
  private static String queryOf(JsonNode topic, @Nullable Language language) {
    Stream<String> own =
        Stream.of("query|question", "title", "text|topic")
            .map(names -> value(topic, Pattern.compile("(?i)" + names)));
    Stream<String> versions =
        StreamSupport.stream(topic.path("topics").spliterator(), false)
            .filter(
                version ->
                    language == null
                        || Language.find(version.path("lang").asText())
                            .equals(Optional.of(language)))
            .sorted(
                Comparator.comparing(
                    version -> !version.path("source").asText().matches("original|human.*")))
            .map(version -> version.path("topic_title").asText());
    return Stream.concat(own, versions).filter(query -> !query.isBlank()).findFirst().orElse("");
  }

  /** TREC writes 051 in its topics, and 51 in its judgments. */
  private static String numberOf(String topic) {
    Matcher attribute = Pattern.compile("^<[^>]*\\s(?:number|id)=[\"']([^\"']+)").matcher(topic);
    String number = attribute.find() ? attribute.group(1) : Sgml.field(topic, "num|identifier");
    return number.replaceFirst("(?i)^Number:\\s*", "").replaceFirst("^0+(?=\\d+$)", "");
  }

  /** CLEF puts the language before the name of the field. */
  private static String titleOf(String topic, @Nullable Language language) {
    return Sgml.field(
            topic, "query|title|" + (language == null ? "\\w{1,2}" : language.code()) + "-title")
        .replaceFirst("(?i)^Topic:\\s*", "");
  }

  private static void readTable(Rows rows, Map<String, String> topics) {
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
      add(topics, id, query, rows.path(), rows.lineNumber());
    }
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
