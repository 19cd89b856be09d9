package dev.dragoman.internal.formats.trec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.containers.JsonObjects;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads judgments and runs, each as a number by document by topic. */
public final class TrecFiles {
  /** As for trec_eval, what follows them is ignored. */
  private static final int RUN_COLUMNS = 6;

  /** What a header or JSON calls the topic, the document and the number. */
  private static final List<String> NAMES =
      List.of(
          "(?i)q(uery)?[-_]?id|topic[-_]?id", "(?i)(corpus|doc)[-_]?id", "(?i)score|rel(evance)?");

  private TrecFiles() {}

  /** Reads lines of topic, iteration, document and relevance; the iteration may be left out. */
  public static Map<String, Map<String, Double>> readQrels(Path path, Reporter reporter)
      throws IOException {
    Map<String, Map<String, Double>> judgments =
        read(
            path,
            Map.of(4, new int[] {2, 3}, 3, new int[] {1, 2}),
            "topic, 0, document and relevance",
            reporter);
    if (judgments.isEmpty()) {
      throw new BadInputException(path + ": there are no judgments in this file.");
    }
    return judgments;
  }

  /** Reads lines of topic, Q0, document, rank, score and run name. */
  public static Map<String, Map<String, Double>> readRun(Path path, Reporter reporter)
      throws IOException {
    return read(
        path,
        Map.of(RUN_COLUMNS, new int[] {2, 4}),
        "topic, Q0, document, rank, score and run name",
        reporter);
  }

  /** Takes a judgment as BEIR's mirrors and ir_datasets write it. */
  private static void add(
      JsonNode row, Map<String, Map<String, Double>> topics, Path path, long line) {
    List<String> cells =
        NAMES.stream()
            .flatMap(
                name ->
                    row.properties().stream()
                        .filter(field -> field.getKey().matches(name))
                        .limit(1))
            .map(field -> field.getValue().asText())
            .toList();
    if (cells.size() < 3 || Rows.number(cells.get(2)).isEmpty()) {
      throw new BadInputException(path, line, "expected query_id, doc_id and a score.");
    }
    topics
        .computeIfAbsent(cells.get(0), unused -> new HashMap<>())
        .put(cells.get(1), Rows.number(cells.get(2)).orElseThrow());
  }

  /** The columns of the {@link #NAMES}, or none if the row lacks one. */
  private static List<Integer> namedIn(List<String> row) {
    List<Integer> columns =
        NAMES.stream().map(name -> Columns.indexOf(row, cell -> cell.matches(name))).toList();
    return columns.contains(-1) ? List.of() : columns;
  }

  /** The layouts give the columns of the document and the number, by the number of columns. */
  private static Map<String, Map<String, Double>> read(
      Path path, Map<Integer, int[]> layouts, String expected, Reporter reporter)
      throws IOException {
    Map<String, Map<String, Double>> topics = new TreeMap<>();
    try (TextFile file = TextFile.open(path, List.of(), reporter)) {
      if (FileKind.of(file).require(path, "a table of " + expected, FileKind.JSON)
          == FileKind.JSON) {
        JsonObjects.read(file, (row, line) -> add(row, topics, path, line));
        return topics;
      }
      Rows rows = new Rows(file, "\t ,;|", reporter);
      boolean first = true;
      List<Integer> named = List.of();
      for (List<String> row; (row = rows.next()) != null; first = false) {
        String[] all = String.join(" ", row).strip().split("\\s+");
        List<String> given = row.size() > 1 ? row : List.of(all);
        String[] cells =
            named.isEmpty()
                ? all
                : named.stream().map(column -> Columns.cell(given, column)).toArray(String[]::new);
        if (first && !namedIn(given).isEmpty()) {
          named = namedIn(given);
          continue;
        }
        if (all[0].startsWith("#")) {
          continue;
        }
        int[] columns =
            !named.isEmpty() ? new int[] {1, 2} : layouts.get(Math.min(cells.length, RUN_COLUMNS));
        OptionalDouble number =
            columns == null ? OptionalDouble.empty() : Rows.number(cells[columns[1]]);
        if (columns != null && number.isPresent()) {
          if (topics
                  .computeIfAbsent(cells[0], unused -> new HashMap<>())
                  .put(cells[columns[0]], number.getAsDouble())
              != null) {
            throw rows.fault(
                "the document '"
                    + cells[columns[0]]
                    + "' is listed twice for the topic '"
                    + cells[0]
                    + "'.");
          }
        } else if (first && Stream.of(cells).allMatch(cell -> Rows.number(cell).isEmpty())) {
          reporter.warn(path + ", line " + rows.lineNumber() + ": taken as a heading and skipped.");
        } else {
          throw rows.fault("expected " + expected + ".");
        }
      }
    }
    return topics;
  }
}
