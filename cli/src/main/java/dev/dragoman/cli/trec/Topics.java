package dev.dragoman.cli.trec;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Rows;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table of topic ids and queries. */
public final class Topics {
  private static final Pattern HEADER =
      Pattern.compile("(?i)(q?id|num|(query|topic)([ _-]?id)?)\t(query|text|title|topic|question)");

  private Topics() {}

  /** The queries by id, in the order of the file. */
  public static Map<String, String> read(Path path, @Nullable Language language, Reporter reporter)
      throws IOException {
    Map<String, String> topics = new LinkedHashMap<>();
    try (TextFile file =
        TextFile.open(path, language == null ? List.of() : List.of(language), reporter)) {
      Rows rows = new Rows(file, "\t;,|", reporter);
      for (List<String> row; (row = rows.next()) != null; ) {
        if (topics.isEmpty() && HEADER.matcher(String.join("\t", row)).matches()) {
          continue;
        }
        if (row.size() != 2 || !row.get(0).matches("\\S+")) {
          throw rows.fault("expected two columns: an id without spaces, and a query.");
        }
        if (topics.put(row.get(0), row.get(1)) != null) {
          throw rows.fault("the topic '" + row.get(0) + "' came before.");
        }
      }
    }
    if (topics.isEmpty()) {
      throw new BadInputException(path + ": there are no topics in this file.");
    }
    return topics;
  }

  /** Takes out what a query parser would read as an operator: a topic is a sentence. */
  public static String asWords(String topic) {
    String plain = topic.replaceAll("[\"“”„(){}\\[\\]^~*?:!\\\\/&|]|(?<!\\S)[-+]+", " ");
    return Pattern.compile("\\b(AND|OR|NOT)\\b")
        .matcher(plain)
        .replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
  }
}
