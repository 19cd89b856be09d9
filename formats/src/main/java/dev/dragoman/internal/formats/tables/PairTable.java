package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.checks.SideSample;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A glossary or parallel text in a table. Its columns are found from its header, or else from what
 * they hold: ids, scores, dates and the codes of languages may stand anywhere.
 */
public final class PairTable {
  /** The name of the column in which a reviewer marks the pairs that are right. */
  public static final String CONFIRMED = "confirmed";

  private static final int SAMPLE_ROWS = 200;
  private static final int MAX_COLUMNS = 200;

  /** What spreadsheets and programs write for a number that they could not work out. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)#\\p{L}\\S*|#{2,}|\\p{L}+: ?\\d+|<?(nan?|null|none|nil)>?|-?inf(inity)?");

  private final Table table;
  private final LanguagePair pair;
  private final List<SideSample> samples;
  private final Columns columns;
  private final int width;
  private final int fuzzyColumn;
  private final List<List<Integer>> synonymColumns;

  /** Takes a row with its two texts in the order of the pair. */
  public interface Sink {
    void accept(String first, String second, Table.Row row) throws IOException;
  }

  /** Reads the header, if there is one. Unlike terms, sentences seldom recur in a column. */
  public PairTable(Table table, LanguagePair pair, boolean sentences, Reporter reporter) {
    this.table = table;
    this.pair = pair;
    List<Table.Row> top = table.peek(2);
    if (top.size() == 2
        && Header.namesPair(top.get(1), pair)
        && top.get(1).cells().size() < 4
        && !Header.namesPair(top.get(0), pair)) {
      skipHeading(table, reporter);
    }
    List<Table.Row> rows = table.peek(SAMPLE_ROWS);
    samples =
        IntStream.range(
                0,
                Math.min(
                    MAX_COLUMNS, rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0)))
            .mapToObj(
                column ->
                    new SideSample(
                        rows.stream()
                            .skip(rows.size() > 1 ? 1 : 0)
                            .map(row -> row.cell(column))
                            .toList()))
            .toList();
    Optional<Columns> header =
        rows.isEmpty()
            ? Optional.empty()
            : Header.columns(rows.get(0), pair, table.path()).filter(named -> !isData(named, rows));
    fuzzyColumn =
        header.isEmpty() ? -1 : Columns.indexOf(rows.get(0).cells(), "fuzzy"::equalsIgnoreCase);
    synonymColumns =
        pair.languages().stream()
            .map(
                language ->
                    header.isEmpty()
                        ? List.<Integer>of()
                        : Header.synonymColumns(rows.get(0), language))
            .toList();
    columns = header.orElseGet(() -> guess(rows, sentences));
    if (header.isPresent()) {
      width = table.isCutAtPunctuation() ? rows.get(0).width() : Integer.MAX_VALUE;
      table.nextRow();
      if (rows.size() > 2 && continuesHeader(rows)) {
        skipHeading(table, reporter);
      }
    } else {
      if (sentences && table.isCutAtPunctuation()) {
        requireColumns(rows);
      }
      width = table.isCutAtPunctuation() ? usualWidth(rows) : Integer.MAX_VALUE;
      if (rows.size() > 2
          && IntStream.range(0, samples.size()).anyMatch(column -> isHeading(rows, column))) {
        skipHeading(table, reporter);
      }
    }
  }

  private static void skipHeading(Table table, Reporter reporter) {
    table.nextRow();
    reporter.warn(
        table.path() + ", line " + table.lineNumber() + ": taken as a heading and skipped.");
  }

  /** Whether the second row names the columns too, or has words above the weights. */
  private boolean continuesHeader(List<Table.Row> rows) {
    Table.Row row = rows.get(1);
    String weight = row.cell(columns.weight());
    return (Header.isHeading(row.cell(columns.first()), pair.first())
            && Header.isHeading(row.cell(columns.second()), pair.second()))
        || (weight.matches(".*\\p{L}{3}.*")
            && !NO_NUMBER.matcher(weight).matches()
            && rows.stream()
                .skip(2)
                .map(each -> each.cell(columns.weight()))
                .allMatch(cell -> cell.isEmpty() || Rows.number(cell).isPresent())
            && !rows.get(2).cell(columns.weight()).isEmpty());
  }

  /** Sentences of one language have commas too, but then they go on with a small letter. */
  private void requireColumns(List<Table.Row> rows) {
    long clauses =
        rows.stream()
            .filter(
                row ->
                    row.cells().size() < 2
                        || (row.cell(0).matches("\\p{Lu}.*[^.!?]")
                            && row.cell(1).matches("\\p{Ll}.*")))
            .count();
    if (2 * clauses > rows.size()
        && rows.stream().anyMatch(row -> row.cell(row.cells().size() - 1).endsWith("."))) {
      throw new BadInputException(
          table.path()
              + ": this looks like one column of sentences. Parallel text needs two, separated by"
              + " tabs.");
    }
  }

  /** In "ferry, Fähre, EN, DE" the codes are data, and have more codes below them. */
  private boolean isData(Columns named, List<Table.Row> rows) {
    return samples.size() >= 4
        && Stream.of(named.first(), named.second())
            .allMatch(
                column ->
                    column < samples.size()
                        && samples.get(column).isLanguageCodes()
                        && SideSample.code(rows.get(0).cell(column)).isPresent());
  }

  private boolean isHeading(List<Table.Row> rows, int column) {
    return samples.get(column).cells().size() == rows.size() - 1
        && samples.get(column).cells().stream().allMatch(cell -> Rows.number(cell).isPresent())
        && rows.get(0).cell(column).matches("[\\p{L} _#]+")
        && !NO_NUMBER.matcher(rows.get(0).cell(column)).matches();
  }

  private int usualWidth(List<Table.Row> rows) {
    Map<Integer, Long> counts =
        rows.stream()
            .collect(Collectors.groupingBy(Table.Row::width, TreeMap::new, Collectors.counting()));
    int usual =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(2);
    return Math.max(usual, 1 + Math.max(columns.weight(), columns.second()));
  }

  private Columns guess(List<Table.Row> rows, boolean sentences) {
    List<Integer> texts =
        IntStream.range(0, samples.size())
            .filter(column -> column < 2 || !samples.get(column).cells().isEmpty())
            .boxed()
            .toList();
    texts = without(texts, column -> rows.stream().allMatch(row -> row.cell(column).isEmpty()));
    texts = without(texts, column -> samples.get(column).isWithoutLetters());
    List<Integer> withCodes = texts;
    texts = without(texts, column -> samples.get(column).isLanguageCodes());
    List<Integer> codes = withCodes.stream().filter(Predicate.not(texts::contains)).toList();
    texts = without(texts, column -> samples.get(column).isIds());
    texts = without(texts, column -> sentences && samples.get(column).isLabels());
    if (texts.size() < 2) {
      return new Columns(0, 1, 2, -1, -1);
    }
    boolean coded =
        codes.stream()
            .flatMap(column -> samples.get(column).cells().stream())
            .anyMatch(cell -> SideSample.code(cell).filter(pair.languages()::contains).isPresent());
    if (coded) {
      int only = codes.get(0) < texts.get(0) ? 0 : 1;
      return codes.size() > 1
          ? new Columns(texts.get(0), texts.get(1), -1, codes.get(0), codes.get(1))
          : new Columns(
              texts.get(0),
              texts.get(1),
              -1,
              only == 0 ? codes.get(0) : -1,
              only == 0 ? -1 : codes.get(0));
    }
    List<Integer> chosen = inTheLanguages(texts, rows);
    int after = Math.max(chosen.get(0), chosen.get(1)) + 1;
    long numbers = rows.stream().filter(row -> Rows.number(row.cell(after)).isPresent()).count();
    long filled = rows.stream().filter(row -> !row.cell(after).isEmpty()).count();
    return new Columns(
        chosen.get(0), chosen.get(1), filled == 0 || 2 * numbers >= filled ? after : -1, -1, -1);
  }

  /** The columns that are not of a kind, unless fewer than two would be left. */
  private static List<Integer> without(List<Integer> columns, Predicate<Integer> kind) {
    List<Integer> others = columns.stream().filter(kind.negate()).toList();
    return others.size() >= 2 ? others : columns;
  }

  /** Of more than two columns of text, the first two that pass for the pair's languages. */
  private List<Integer> inTheLanguages(List<Integer> texts, List<Table.Row> rows) {
    List<Integer> full =
        texts.stream()
            .filter(column -> 2 * samples.get(column).cells().size() >= rows.size())
            .toList();
    if (full.size() > 2) {
      List<Integer> firsts =
          full.stream()
              .filter(column -> samples.get(column).insteadOf(pair.first()).isEmpty())
              .toList();
      List<Integer> seconds =
          full.stream()
              .filter(column -> samples.get(column).insteadOf(pair.second()).isEmpty())
              .toList();
      for (int first : firsts) {
        for (int second : seconds) {
          if (first != second
              && LanguageCheck.fault(
                      pair,
                      rows.stream().map(row -> row.cell(first)).toList(),
                      rows.stream().map(row -> row.cell(second)).toList())
                  .isEmpty()) {
            return List.of(first, second);
          }
        }
      }
    }
    return texts;
  }

  /** The column of weights, or -1. */
  public int weightColumn() {
    return columns.weight();
  }

  /** The cells with a row's further terms in the pair's first (0) or second (1) language. */
  public List<String> synonyms(Table.Row row, int side) {
    return synonymColumns.get(side).stream().map(row::cell).toList();
  }

  /** Reads the rows, and reports those that teach nothing. */
  public void read(Sink sink, Reporter reporter) throws IOException {
    Skipped skipped = new Skipped(table.path());
    for (Table.Row row; (row = table.nextRow()) != null; ) {
      List<String> sides = columns.sides(row, pair);
      if (row.cells().size() > width) {
        skipped.add(
            "with more cells than the others; quote a cell that holds the separator", row.line());
      } else if (row.cell(fuzzyColumn).matches("(?i)true|yes|1|fuzzy")) {
        skipped.add("marked fuzzy", row.line());
      } else if (sides.isEmpty()) {
        skipped.add("in other languages", row.line());
      } else {
        sink.accept(sides.get(0), sides.get(1), row);
      }
    }
    skipped.report(reporter);
  }
}
