package dev.dragoman.internal.formats.logs;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list of queries, the output of {@code uniq -c}, or a table of queries and counts. */
final class QueryTable {
  private static final int SAMPLE_LINES = 200;

  /** Fewer lines may all begin with a number by chance. */
  private static final int MIN_COUNTED_LINES = 6;

  private static final String SEPARATORS = "\t;,|";
  private static final Predicate<String> QUERY_HEADER =
      Pattern.compile(
              "(?i)q|((site |top )?search[ _-]?)?(quer(y|ies)|terms?|keywords?|phrase)|search")
          .asMatchPredicate();
  private static final Predicate<String> COUNT_HEADER =
      Pattern.compile("(?i)n|(.*[ _-])?(counts?|searches|freq(uency)?|times|asked|volume)")
          .asMatchPredicate();

  /** A whole number, perhaps with its thousands set apart, or as a spreadsheet's 12.0. */
  private static final Pattern COUNT =
      Pattern.compile("(\\d{1,3}(?:[,.'\\p{Z}]\\d{3}){1,3}|\\d{1,12})(?:[.,]00?)?");

  /** A spreadsheet's narrow column shows 1200 as 1.2E+03, and saves what it shows. */
  private static final Pattern SCIENTIFIC = Pattern.compile("(?i)\\d(?:[.,]\\d{1,12})?E\\+0?\\d");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub)?totals?:?|sum:?|summe:?|gesamt:?");

  private static final Pattern COUNTED_LINE = Pattern.compile("\\s*(\\d{1,12}) (.*)");

  private QueryTable() {}

  static void read(TextFile file, QueryLog.Sink sink, Skipped skipped, Reporter reporter)
      throws IOException {
    List<String> sample =
        file.peek(SAMPLE_LINES).stream().filter(line -> !isEmptyOrComment(line)).toList();
    boolean counted =
        sample.stream().allMatch(COUNTED_LINE.asMatchPredicate())
            && (sample.size() >= MIN_COUNTED_LINES
                || sample.stream().allMatch(s -> s.startsWith(" ")));
    if (!counted && isTable(sample)) {
      read(new Rows(file, SEPARATORS, reporter), sink, skipped);
      return;
    }
    boolean first = true;
    for (String line; (line = file.readLine()) != null; ) {
      if (isEmptyOrComment(line)) {
        continue;
      }
      Matcher parts = COUNTED_LINE.matcher(line);
      if (counted && parts.matches()) {
        sink.accept(
            new QueryLog.Entry(parts.group(2), Long.parseLong(parts.group(1))), file.lineNumber());
      } else if (!first || !QUERY_HEADER.test(line.replace('"', ' ').strip())) {
        sink.accept(new QueryLog.Entry(line, 1), file.lineNumber());
      }
      first = false;
    }
  }

  private static boolean isEmptyOrComment(String line) {
    return line.matches("[\\s;,|\"]*|# .*|#");
  }

  /** A query may have a comma, so that alone makes no table. */
  private static boolean isTable(List<String> sample) {
    List<List<String>> rows =
        sample.stream()
            .map(line -> Stream.of(line.replace('"', ' ').strip().split("[" + SEPARATORS + "]")))
            .map(cells -> cells.map(String::strip).toList())
            .filter(cells -> cells.size() > 1)
            .toList();
    return 2 * rows.size() >= sample.size() - 1
        && (rows.stream().limit(1).flatMap(List::stream).anyMatch(QUERY_HEADER)
            || 2 * sample.stream().filter(line -> line.strip().contains("\t")).count()
                > sample.size()
            || 2 * rows.stream().filter(row -> row.stream().anyMatch(QueryTable::isCount)).count()
                > rows.size());
  }

  static void read(Table table, QueryLog.Sink sink, Skipped skipped) {
    List<Table.Row> sample = table.peek(SAMPLE_LINES);
    if (sample.isEmpty()) {
      return;
    }
    List<String> top = sample.get(0).cells();
    List<Table.Row> body = sample.size() > 1 ? sample.subList(1, sample.size()) : sample;
    List<Integer> numeric =
        IntStream.range(0, top.size())
            .filter(
                i -> 2 * body.stream().filter(row -> isCount(row.cell(i))).count() > body.size())
            .boxed()
            .toList();
    List<Integer> counts = numeric.stream().filter(i -> !numbersTheRows(body, i)).toList();
    boolean hasHeader =
        numeric.isEmpty()
            ? top.stream().anyMatch(QUERY_HEADER)
            : numeric.stream().noneMatch(i -> isCount(top.get(i)));
    int query = hasHeader ? Columns.indexOf(top, QUERY_HEADER) : -1;
    int count = hasHeader ? Columns.indexOf(top, COUNT_HEADER) : -1;
    // Beside a named query, another number may be a time or a number of hits.
    if (count < 0 && counts.size() == 1 && (query < 0 || top.size() == 2)) {
      count =
          top.get(counts.get(0)).matches("(?i).*(hits|results|found|time.*)") ? -1 : counts.get(0);
    }
    if (query < 0 && top.size() - numeric.size() == 1 && (count >= 0 || counts.isEmpty())) {
      query = IntStream.range(0, top.size()).filter(i -> !numeric.contains(i)).sum();
    }
    if (query < 0) {
      throw new BadInputException(
          table.path(),
          sample.get(0).line(),
          "it is not clear which columns hold the queries and their counts. Put a header above"
              + " them that names them query and count.");
    }
    if (hasHeader) {
      table.nextRow();
    }
    readRows(table, query, count, sink, skipped);
  }

  private static void readRows(
      Table table, int query, int count, QueryLog.Sink sink, Skipped skipped) {
    long sum = 0;
    for (Table.Row row; (row = table.nextRow()) != null; ) {
      long times = count < 0 ? 1 : countIn(row.cell(count));
      if (times < 0) {
        skipped.add("with a count that is no whole number", row.line());
      } else if (count >= 0 && times >= sum && TOTAL.matcher(row.cell(query)).matches()) {
        skipped.add("with the total of other rows", row.line());
      } else {
        sum += times;
        sink.accept(new QueryLog.Entry(row.cell(query), times), row.line());
      }
    }
  }

  /** Negative if the cell holds none. */
  private static long countIn(String cell) {
    Matcher number = COUNT.matcher(cell);
    if (number.matches()) {
      return Long.parseLong(number.group(1).replaceAll("\\D", ""));
    }
    return SCIENTIFIC.matcher(cell).matches()
        ? Math.round(Double.parseDouble(cell.replace(',', '.')))
        : -1;
  }

  private static boolean isCount(String cell) {
    return countIn(cell) >= 0;
  }

  private static boolean numbersTheRows(List<Table.Row> rows, int column) {
    return rows.size() > 2
        && IntStream.rangeClosed(0, 2)
            .anyMatch(
                start ->
                    IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(column).equals(String.valueOf(start + i))));
  }
}
