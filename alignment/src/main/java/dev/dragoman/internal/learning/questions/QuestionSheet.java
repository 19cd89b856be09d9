package dev.dragoman.internal.learning.questions;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.output.TableWriter;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.store.TaughtQueries;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Terms or queries for a person to translate, as a table with an empty column for the answers.
 *
 * @param kind {@code TERMS} or {@code QUERIES}
 * @param columns the headers of further columns, such as an example, a count or hints
 */
public record QuestionSheet(Lesson.Kind kind, List<String> columns, List<Row> rows) {
  private static final Pattern TERM = Pattern.compile("(?i)terms?");
  private static final Pattern QUERY = Pattern.compile("(?i)query|queries");
  private static final Pattern TRANSLATIONS = Pattern.compile("(?i)translations?");

  /** What people and spreadsheets write in the place of an answer. */
  private static final Pattern NO_ANSWER = Pattern.compile("(?i)#?n/a|#\\w+[!?]");

  private static final Pattern LIST_MARK = Pattern.compile("[,;](?!\\d)|[、，；]");

  private static final int MAX_ROWS_ABOVE_HEADER = 5;
  private static final int MAX_LENGTH = 500;

  /** A term or query, with a cell for each further column. */
  public record Row(String asked, List<String> cells) {}

  public QuestionSheet {
    if (!kind.isAnswers() || rows.stream().anyMatch(row -> row.cells.size() != columns.size())) {
      throw new IllegalArgumentException("A sheet has terms or queries, and a cell a column.");
    }
  }

  /** The header and the rows. */
  public List<List<String>> table() {
    List<List<String>> table = new ArrayList<>();
    table.add(line(kind == Lesson.Kind.TERMS ? "term" : "query", "translations", columns));
    rows.forEach(row -> table.add(line(row.asked, "", row.cells)));
    return table;
  }

  private static List<String> line(String asked, String answer, List<String> rest) {
    return Stream.concat(Stream.of(asked, answer), rest.stream()).toList();
  }

  /** Writes XLSX, CSV or TSV, as the file's name says. */
  public void write(Path file) throws IOException {
    TableWriter.write(file, table());
  }

  /** The translations in a cell, the best first. */
  public static List<String> translationsIn(String cell) {
    return Stream.of(cell.split("[|｜]"))
        .map(String::strip)
        .filter(
            each -> !TaughtQueries.normalize(each).isEmpty() && !NO_ANSWER.matcher(each).matches())
        .distinct()
        .toList();
  }

  /**
   * Reads the answered rows of a sheet, as a lesson for each kind that it has.
   *
   * @param pair first the language of what was asked
   * @throws BadInputException if there are none
   */
  public static List<Lesson> read(Path file, LanguagePair pair, Reporter reporter)
      throws IOException {
    Map<Lesson.Kind, Map<String, List<String>>> answers = new EnumMap<>(Lesson.Kind.class);
    if (FileKind.ofBytes(file) == FileKind.XLSX) {
      for (Sheet sheet : Sheet.allOf(file, reporter)) {
        if (!readTable(sheet, answers)) {
          reporter.warn(sheet.path() + ": skipped, as it has no header of terms or queries.");
        }
      }
    } else {
      try (TextFile text = TextFile.open(file, pair.languages(), reporter)) {
        readTable(new Rows(text, "\t,;", reporter), answers);
      }
    }
    if (answers.isEmpty()) {
      throw new BadInputException(
          file + ": expected a header with the columns 'term' or 'query', and 'translations'.");
    }
    answers.values().removeIf(Map::isEmpty);
    if (answers.isEmpty()) {
      throw new BadInputException(file + ": no row has an answer in the column 'translations'.");
    }
    LanguageCheck languages = new LanguageCheck(pair, file.toString());
    List<Lesson> lessons = new ArrayList<>();
    answers.forEach(
        (kind, own) -> {
          own.forEach((asked, translations) -> languages.add(asked, translations.get(0)));
          lessons.add(Lesson.ofAnswers(pair, String.valueOf(file.getFileName()), kind, own));
        });
    languages.check();
    return lessons;
  }

  /** Adds a table's answers, and returns whether it has the header. */
  private static boolean readTable(Table table, Map<Lesson.Kind, Map<String, List<String>>> all) {
    for (int i = 0; i <= MAX_ROWS_ABOVE_HEADER; i++) {
      List<String> header = table.next();
      if (header == null) {
        break;
      }
      int asked = Columns.indexOf(header, TERM.asMatchPredicate().or(QUERY.asMatchPredicate()));
      int answer = Columns.indexOf(header, TRANSLATIONS.asMatchPredicate());
      if (asked >= 0 && answer >= 0) {
        Lesson.Kind kind =
            TERM.matcher(header.get(asked)).matches() ? Lesson.Kind.TERMS : Lesson.Kind.QUERIES;
        readRows(
            table, kind, asked, answer, all.computeIfAbsent(kind, unused -> new LinkedHashMap<>()));
        return true;
      }
    }
    return false;
  }

  private static void readRows(
      Table table, Lesson.Kind kind, int asked, int answer, Map<String, List<String>> all) {
    for (Table.Row row; (row = table.nextRow()) != null; ) {
      // People also list answers with commas, which the translation of a plain term never has.
      boolean listed = kind == Lesson.Kind.TERMS && !LIST_MARK.matcher(row.cell(asked)).find();
      List<String> translations =
          translationsIn(
              listed ? LIST_MARK.matcher(row.cell(answer)).replaceAll("|") : row.cell(answer));
      if (translations.isEmpty()) {
        continue;
      }
      if (TaughtQueries.normalize(row.cell(asked)).isEmpty()) {
        throw table.fault("this row has a translation, but no term or query.");
      }
      if (Math.max(row.cell(asked).length(), row.cell(answer).length()) > MAX_LENGTH) {
        throw table.fault("a question or its answers have over " + MAX_LENGTH + " characters.");
      }
      all.merge(
          row.cell(asked),
          translations,
          (earlier, more) -> Stream.concat(earlier.stream(), more.stream()).distinct().toList());
    }
  }
}
