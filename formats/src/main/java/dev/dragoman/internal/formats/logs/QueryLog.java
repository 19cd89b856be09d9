package dev.dragoman.internal.formats.logs;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a site's queries from a list, a table with counts, or Solr's request log. Queries that
 * differ only in letter case or spacing are one.
 */
public final class QueryLog {
  /**
   * A request with this parameter was sent by a command, and is not counted. Otherwise each audit
   * would make a rare query look common in the next log.
   */
  public static final String OWN_REQUEST = "dragoman.command";

  private static final int MAX_QUERY_LENGTH = 1000;
  private static final int MAX_DISTINCT_QUERIES = 1_000_000;

  /**
   * A query, and how often it was asked.
   *
   * @param handler the path of the handler that was asked; {@code /select} if the log does not say
   * @param parameters the rest of its least filtered request; empty unless the log is Solr's
   */
  public record Entry(
      String text, long count, String handler, Map<String, List<String>> parameters) {
    /** A query of which only the text is known. */
    public Entry(String text, long count) {
      this(text, count, "/select", Map.of());
    }

    private Entry plus(Entry other) {
      Entry wider = other.filters() < filters() ? other : this;
      return new Entry(text, count + other.count, wider.handler, wider.parameters);
    }

    private int filters() {
      return parameters.getOrDefault("fq", List.of()).size();
    }
  }

  /** Takes a query and the line on which it stands. */
  interface Sink {
    void accept(Entry entry, long line);
  }

  private QueryLog() {}

  /**
   * The queries, the commonest first. There is at least one.
   *
   * @param language the queries' language, which tells legacy encodings apart
   * @param core if Solr's log has searches of this core or collection, the others are left out
   */
  public static List<Entry> read(
      Path path, @Nullable Language language, @Nullable String core, Reporter reporter)
      throws IOException {
    Skipped skipped = new Skipped(path);
    Tally all = new Tally(path, skipped);
    Tally ofCore = new Tally(path, skipped);
    if (FileKind.ofBytes(path).require(path, "a query log", FileKind.XLSX) == FileKind.XLSX) {
      QueryTable.read(Sheet.allOf(path, reporter).get(0), all, skipped);
    } else {
      try (TextFile file =
          TextFile.open(path, language == null ? List.of() : List.of(language), reporter)) {
        if (RequestLog.isOne(file)) {
          RequestLog.read(
              file, names -> names.contains(String.valueOf(core)) ? ofCore : all, skipped);
        } else {
          FileKind.of(file).require(path, "a query log");
          QueryTable.read(file, all, skipped, reporter);
        }
      }
    }
    skipped.report(reporter);
    Map<String, Entry> entries = (ofCore.entries.isEmpty() ? all : ofCore).entries;
    if (entries.isEmpty()) {
      throw new BadInputException(
          path
              + ": there are no queries in this file. Give one query a line, a table of queries"
              + " and counts, or a solr.log that has requests at level INFO.");
    }
    return entries.values().stream()
        .sorted(Comparator.comparingLong(Entry::count).reversed())
        .toList();
  }

  private static final class Tally implements Sink {
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Path path;
    private final Skipped skipped;

    Tally(Path path, Skipped skipped) {
      this.path = path;
      this.skipped = skipped;
    }

    @Override
    public void accept(Entry entry, long line) {
      String text = entry.text.replaceAll("[\\p{Z}\\p{Cc}]+", " ").strip();
      if (text.length() > MAX_QUERY_LENGTH) {
        skipped.add("with a query of more than " + MAX_QUERY_LENGTH + " characters", line);
      } else if (entry.count > 0 && text.codePoints().anyMatch(Character::isLetterOrDigit)) {
        entries.merge(
            text.toLowerCase(Locale.ROOT),
            new Entry(text, entry.count, entry.handler, entry.parameters),
            Entry::plus);
      }
      if (entries.size() > MAX_DISTINCT_QUERIES) {
        throw new BadInputException(
            path,
            line,
            "a log may have " + MAX_DISTINCT_QUERIES + " different queries. Take fewer days.");
      }
    }
  }
}
