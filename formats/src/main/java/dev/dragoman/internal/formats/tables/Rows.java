package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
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
public final class Rows extends Table {
  private static final int SAMPLE_LINES = 200;

  private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=(.)\"?");

  private final TextFile file;

  private final char separator;
  private final @Nullable CSVParser parser;
  private final TabbedRows tabbed;
  private final long linesBeforeParser;

  /**
   * Starts reading a table of two columns or more.
   *
   * @param separators the separators that may occur, the likeliest first
   */
  public Rows(TextFile file, String separators, Reporter reporter) throws IOException {
    super(file.path(), reporter);
    this.file = file;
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

  @Override
  public boolean isCutAtPunctuation() {
    return separator != '\t';
  }

  @Override
  @Nullable Row read() {
    if (parser == null) {
      String text = file.readLine();
      long line = file.lineNumber();
      if (text == null) {
        return null;
      }
      return Row.of(
          separator == ' '
              ? Stream.of(text.strip().split("\\s+")).map(TabbedRows::unquote).toList()
              : tabbed.startingWith(text),
          line);
    }
    long line = linesBeforeParser + parser.getCurrentLineNumber() + 1;
    try {
      return parser.iterator().hasNext() ? Row.of(parser.iterator().next().toList(), line) : null;
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          file.path(), line, "a quotation mark opens a cell and is never closed.");
    }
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
