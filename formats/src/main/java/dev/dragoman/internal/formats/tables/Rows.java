package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV or TSV file. The separator is found from the first lines; empty rows, comment
 * lines and a title above the table are passed over. Not thread-safe.
 */
public final class Rows {
  private static final int SAMPLE_LINES = 200;
  private static final int MOST_TITLE_LINES = 5;
  private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=(.)\"?");

  private final TextFile file;
  private final Reporter reporter;
  private final char separator;
  private final @Nullable CSVParser parser;
  private final TabbedRows tabbed;
  private final long linesBeforeParser;
  private long line;
  private boolean started;

  /**
   * Starts reading a table of two columns or more.
   *
   * @param separators the separators that may occur, the likeliest first
   */
  public Rows(TextFile file, String separators, Reporter reporter) throws IOException {
    this.file = file;
    this.reporter = reporter;
    Matcher hint = SEPARATOR_HINT.matcher(file.peek(1).stream().findFirst().orElse(""));
    if (hint.matches()) {
      file.readLine();
      separator = hint.group(1).charAt(0);
    } else {
      separator = findSeparator(file.peek(SAMPLE_LINES), separators);
    }
    while (!file.peek(1).isEmpty() && isComment(file.peek(1).get(0))) {
      file.readLine();
    }
    linesBeforeParser = file.lineNumber();
    tabbed = new TabbedRows(file, file.peek(SAMPLE_LINES));
    parser =
        separator == '\t' || separator == ' '
            ? null
            : CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(file.asReader());
  }

  private boolean isComment(String text) {
    return text.startsWith("# ") || (text.startsWith("#") && text.indexOf(separator) < 0);
  }

  /** The separator that most lines have equally often; a later one must be better. */
  private static char findSeparator(List<String> sample, String separators) {
    List<String> lines =
        List.of(
            String.join("\n", sample)
                .replaceAll("(?<![^\\s,;|])\"[^\"\t]*+(\"\"[^\"\t]*+){0,500}+\"", "x")
                .split("\n"));
    char best = separators.charAt(0);
    long bestLines = 0;
    for (int i = 0; i < separators.length(); i++) {
      char candidate = separators.charAt(i);
      Map<Long, Long> linesByCount =
          lines.stream()
              .map(text -> text.strip().chars().filter(c -> c == candidate).count())
              .filter(count -> count > 0)
              .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
      long agreeing = linesByCount.values().stream().max(Long::compare).orElse(0L);
      if (candidate == '\t') {
        agreeing = linesByCount.values().stream().mapToLong(Long::longValue).sum();
      }
      if (agreeing > (candidate == ' ' ? 10 : best == '\t' ? 2 : 1) * bestLines) {
        best = candidate;
        bestLines = agreeing;
      }
    }
    return best;
  }

  /** The stripped cells of the next row, without empty ones at its end; null after the last. */
  public @Nullable List<String> next() {
    int titles = 0;
    for (List<String> cells; (cells = nextCells()) != null; ) {
      List<String> row = new ArrayList<>(cells.stream().map(Rows::strip).toList());
      while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
        row.remove(row.size() - 1);
      }
      if (row.size() == 1 && !started) {
        if (++titles > MOST_TITLE_LINES) {
          throw fault("expected columns separated by tabs, commas or semicolons.");
        }
        reporter.warn(file.path() + ", line " + line + ": taken as a title and skipped.");
      } else if (!row.isEmpty()) {
        started = true;
        return row;
      }
    }
    return null;
  }

  private static String strip(String cell) {
    return cell.replace('\u00A0', ' ').strip();
  }

  private @Nullable List<String> nextCells() {
    if (parser == null) {
      String text = file.readLine();
      line = file.lineNumber();
      if (text == null) {
        return null;
      }
      return separator == ' '
          ? Stream.of(text.strip().split("\\s+")).map(TabbedRows::unquote).toList()
          : tabbed.startingWith(text);
    }
    line = linesBeforeParser + parser.getCurrentLineNumber() + 1;
    try {
      return parser.iterator().hasNext() ? parser.iterator().next().toList() : null;
    } catch (UncheckedIOException e) {
      throw fault("a quotation mark opens a cell and is never closed.");
    }
  }

  /** The line on which the last row began. */
  public long lineNumber() {
    return line;
  }

  /** A fault in the last row. */
  public BadInputException fault(String reason) {
    return new BadInputException(file.path(), line, reason);
  }

  /** The number in a cell, written with a decimal point or comma or as a percentage. */
  public static OptionalDouble number(String cell) {
    String digits = cell.replaceFirst("\\s?%$", "").replace(',', '.');
    if (!digits.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(digits) / (cell.endsWith("%") ? 100 : 1);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
