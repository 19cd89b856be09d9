package dev.dragoman.internal.formats.moses;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams a phrase table or a lexical table. */
public final class MosesTable {
  /** What a phrase counts in a table that gives no counts. */
  private static final float ASSUMED_COUNT = 10;

  private static final Pattern COLUMNS = Pattern.compile("\\|\\|\\|");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern DIRECTION = Pattern.compile("(f2[en]|[en]2f)(?=(\\..*)?$)");

  /**
   * A pair of phrases, as Moses wrote them.
   *
   * @param forward the mass that the first gives the second
   * @param lexicalForward its lexical weight, or NaN
   * @param firstTotal all the mass of the first phrase, or 0 where that is not known
   */
  public record Row(
      String first,
      String second,
      float forward,
      float backward,
      float lexicalForward,
      float lexicalBackward,
      float firstTotal,
      float secondTotal,
      long line) {}

  /** Takes the rows. */
  public interface Sink {
    void accept(Row row) throws IOException;
  }

  private MosesTable() {}

  /** Reads the table, and returns the name of its format. */
  public static String read(Path path, LanguagePair pair, Sink sink, Reporter reporter)
      throws IOException {
    FileKind.ofBytes(path).require(path, "a Moses table");
    LanguageCheck languages = new LanguageCheck(pair, path.toString());
    try (TextFile file = TextFile.open(path, pair.languages(), reporter)) {
      FileKind.of(file).require(path, "a Moses table", FileKind.PHRASE_TABLE);
      boolean phrases = file.peek(20).stream().anyMatch(line -> line.contains("|||"));
      Path twin = phrases ? null : twinOf(path, pair, reporter);
      readRows(
          file,
          line -> phrases ? phraseRow(line, file) : lexicalRow(line, file, twin == null),
          row -> {
            // A sorted table begins with punctuation and numbers.
            if (Character.isLetter(
                row.first.strip().isEmpty() ? ' ' : row.first.strip().charAt(0))) {
              languages.add(row.first, row.second);
            }
            sink.accept(row);
          });
      languages.check();
      if (twin != null) {
        try (TextFile other = TextFile.open(twin, pair.languages(), reporter)) {
          readRows(other, line -> lexicalRow(line, other, false), sink);
        }
      }
      return phrases ? "Moses phrase table" : "Moses lexical table";
    }
  }

  private static void readRows(TextFile file, Function<String, @Nullable Row> parser, Sink sink)
      throws IOException {
    for (String line; (line = file.readLine()) != null; ) {
      Row row = line.isBlank() ? null : parser.apply(line);
      if (row != null) {
        sink.accept(row);
      }
    }
  }

  /** A lexical table weighs one direction. Moses writes that of the other beside it. */
  private static @Nullable Path twinOf(Path path, LanguagePair pair, Reporter reporter) {
    Matcher named = DIRECTION.matcher(String.valueOf(path.getFileName()));
    if (!named.find()) {
      return null;
    }
    Path twin =
        path.resolveSibling(
            named.replaceFirst(new StringBuilder(named.group()).reverse().toString()));
    if (!Files.isRegularFile(twin)) {
      reporter.warn(
          path
              + " weighs only "
              + (isForward(path) ? pair : pair.reversed())
              + ", and its numbers are used for both directions. Put "
              + twin.getFileName()
              + " beside it.");
      return null;
    }
    reporter.status("Reading " + twin + " too, for the other direction.");
    return twin;
  }

  private static boolean isForward(Path path) {
    return TextFile.plainName(path).matches(".*f2[en](\\..*)?");
  }

  /** Reads {@code f ||| e ||| p(f|e) lex(f|e) p(e|f) lex(e|f) [penalty] ||| links ||| counts}. */
  private static Row phraseRow(String line, TextFile file) {
    String[] columns = COLUMNS.split(line, -1);
    if (columns.length < 3) {
      throw file.fault("expected 'source ||| target ||| scores'. For parallel text, use --bitext.");
    }
    // Early versions of Moses put two columns of links, in parentheses, before the scores.
    boolean early = columns[2].strip().startsWith("(") && columns.length > 4;
    String[] scores = SPACES.split(columns[early ? 4 : 2].strip());
    if (scores.length != 4 && scores.length != 5) {
      throw file.fault("expected 4 or 5 scores, but found " + scores.length + ".");
    }
    float[] totals = {ASSUMED_COUNT, ASSUMED_COUNT};
    for (int column = 3; !early && column < Math.min(5, columns.length); column++) {
      String[] counts = SPACES.split(columns[column].strip());
      if (counts.length >= 2 && (column == 4 || !counts[0].contains("-"))) {
        totals =
            new float[] {
              number(counts[1], Float.MAX_VALUE / 1e9, file),
              number(counts[0], Float.MAX_VALUE / 1e9, file)
            };
      }
    }
    return new Row(
        columns[0],
        columns[1],
        probability(scores[2], file) * totals[0],
        probability(scores[0], file) * totals[1],
        probability(scores[3], file),
        probability(scores[1], file),
        totals[0],
        totals[1],
        file.lineNumber());
  }

  /** Reads {@code word given probability}. In lex.f2e, the word is in the second language. */
  private static @Nullable Row lexicalRow(String line, TextFile file, boolean bothWays) {
    String[] cells = SPACES.split(line.strip());
    if (cells.length != 3) {
      throw file.fault(
          "expected a phrase table's 'source ||| target ||| scores', or a lexical table's two words"
              + " and a probability.");
    }
    boolean forward = isForward(file.path());
    int first = forward ? 1 : 0;
    float mass = probability(cells[2], file) * ASSUMED_COUNT;
    return cells[0].equals("NULL") || cells[1].equals("NULL")
        ? null
        : new Row(
            cells[first],
            cells[1 - first],
            forward || bothWays ? mass : 0,
            !forward || bothWays ? mass : 0,
            Float.NaN,
            Float.NaN,
            0,
            0,
            file.lineNumber());
  }

  private static float probability(String text, TextFile file) {
    return Math.min(1, number(text, 1.001, file));
  }

  private static float number(String text, double highest, TextFile file) {
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(value >= 0 && value <= highest)) {
      throw file.fault(
          "'" + text + "' is not " + (highest < 2 ? "a probability from 0 to 1." : "a count."));
    }
    return (float) value;
  }
}
