package dev.dragoman.internal.moses;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.checks.LanguageOrder;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Moses phrase table or lexical table, which is streamed to disk and never held in memory. */
public record MosesSource(Path path, double weight) implements Source {
  private static final double HALF_TRUST = 5;
  private static final int BATCH = 20_000;

  /** What a phrase counts in a table that gives no counts. */
  private static final float ASSUMED_COUNT = 10;

  private static final Pattern COLUMNS = Pattern.compile("\\|\\|\\|");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern FACTORS = Pattern.compile("(?<=\\S)\\|\\S*");

  private record Row(
      String first, String second, Scores masses, float firstTotal, float secondTotal, long line) {}

  public MosesSource {
    FileBytes.requireFile(path);
  }

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Evidence evidence = table.newEvidence(weight, HALF_TRUST);
    Skipped skipped = new Skipped(path);
    LanguageOrder order = new LanguageOrder(pair, path.toString());
    List<Row> batch = new ArrayList<>();
    long count = 0;
    try (TextFile file = TextFile.open(path, pair.languages(), reporter)) {
      boolean phrases = file.peek(20).stream().anyMatch(line -> line.contains("|||"));
      for (String line; (line = file.readLine()) != null; ) {
        Row row = line.isBlank() ? null : phrases ? phraseRow(line, file) : lexicalRow(line, file);
        if (row != null) {
          order.add(row.first, row.second);
          batch.add(row);
        }
        if (batch.size() == BATCH) {
          count += add(batch, pair, evidence, skipped);
          reporter.progress("Reading " + path.getFileName(), file.lineNumber(), 0);
        }
      }
      count += add(batch, pair, evidence, skipped);
      order.check();
      skipped.report(reporter);
      if (count == 0) {
        throw new BadInputException(path + ": no translations were found in this file.");
      }
      table.credit(
          new PackInfo.Source(
              String.valueOf(path.getFileName()),
              phrases ? "Moses phrase table" : "Moses lexical table",
              Licences.NOT_STATED,
              weight,
              count));
    }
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
    Scores masses =
        new Scores(
            probability(scores[2], file) * totals[0],
            probability(scores[0], file) * totals[1],
            probability(scores[3], file),
            probability(scores[1], file));
    return new Row(columns[0], columns[1], masses, totals[0], totals[1], file.lineNumber());
  }

  /** Reads {@code word given probability}. In lex.f2e, the word is in the second language. */
  private static @Nullable Row lexicalRow(String line, TextFile file) {
    String[] cells = SPACES.split(line.strip());
    if (cells.length != 3) {
      throw file.fault(
          "expected a phrase table's 'source ||| target ||| scores', or a lexical table's two words"
              + " and a probability.");
    }
    int first = TextFile.plainName(file.path()).matches(".*f2[en](\\..*)?") ? 1 : 0;
    Scores masses = Scores.ofCount(probability(cells[2], file) * ASSUMED_COUNT);
    return cells[0].equals("NULL") || cells[1].equals("NULL")
        ? null
        : new Row(cells[first], cells[1 - first], masses, 0, 0, file.lineNumber());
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

  private static int add(List<Row> batch, LanguagePair pair, Evidence evidence, Skipped skipped)
      throws IOException {
    Phrase[][] phrases = new Phrase[batch.size()][];
    Parallel.forEach(
        batch.size(),
        () ->
            i ->
                phrases[i] =
                    new Phrase[] {
                      phrase(batch.get(i).first, pair.first()),
                      phrase(batch.get(i).second, pair.second())
                    });
    int count = 0;
    for (int i = 0; i < phrases.length; i++) {
      Row row = batch.get(i);
      if (row.first.contains("[X]")) {
        skipped.add("hierarchical rules", row.line);
      } else if (phrases[i][0] == null || phrases[i][1] == null) {
        skipped.add(Phrase.UNUSABLE, row.line);
      } else {
        evidence.pair(phrases[i][0], phrases[i][1], row.masses, row.firstTotal, row.secondTotal);
        count++;
      }
    }
    batch.clear();
    return count;
  }

  /** Of a word's factors, as in {@code house|NN}, the first is the word. */
  private static @Nullable Phrase phrase(String text, Language language) {
    return Phrase.of(
        Tokenized.restore(text.indexOf('|') < 0 ? text : FACTORS.matcher(text).replaceAll("")),
        language);
  }
}
