package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.tables.PairTable;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.text.CharacterReferences;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads rows of a term, its translation and perhaps a weight: a table, or a MUSE word list. */
final class GlossaryReader implements DictionaryReader {
  private static final float HEAVIEST = 1e12f;

  private static final Pattern BETWEEN_PHRASES = Pattern.compile("[;；|／]");

  /** A slash without spaces is part of a term, as in "TCP/IP". So it is in "km / h". */
  private static final Pattern BETWEEN_TERMS =
      Pattern.compile("(?<!(?<!\\S)\\w) / (?!\\w(?!\\S))|" + BETWEEN_PHRASES);

  /**
   * Words that share a part, as in "Ein- / Ausgabe", make one term, and so does its translation.
   */
  private static final Pattern SHARED_PART =
      Pattern.compile("\\p{L}- / \\p{L}++(?!-(?!\\p{L}))|(?<![-\\p{L}])\\p{L}++ / -\\p{L}");

  private final List<? extends Table> tables;
  private final boolean weighted;
  private final LanguagePair pair;
  private final Reporter reporter;

  GlossaryReader(
      List<? extends Table> tables, boolean weighted, LanguagePair pair, Reporter reporter) {
    this.tables = tables;
    this.weighted = weighted;
    this.pair = pair;
    this.reporter = reporter;
  }

  static GlossaryReader of(TextFile file, LanguagePair pair, Reporter reporter) throws IOException {
    // OmegaT's third column is a comment, even where that is a number.
    boolean omegaT =
        file.peekText().startsWith("# Glossary in tab-separated format")
            || TextFile.plainName(file.path()).endsWith(".utf8");
    return new GlossaryReader(
        List.of(new Rows(file, omegaT ? "\t" : "\t;,| ", reporter)), !omegaT, pair, reporter);
  }

  @Override
  public String kind() {
    return "glossary";
  }

  @Override
  public LanguagePair languages() {
    return pair;
  }

  @Override
  public void read(Entries entries) throws IOException {
    for (Table table : tables) {
      PairTable terms = new PairTable(table, pair, false, reporter);
      Skipped skipped = new Skipped(table.path());
      terms.read(
          (term, translation, row) -> {
            float weight = weighted ? weight(row.cell(terms.weightColumn()), table) : 1;
            if (term.isEmpty() || translation.isEmpty()) {
              skipped.add("with an empty side", row.line());
            } else if (weight == 0) {
              skipped.add("with a weight of 0", row.line());
            } else {
              Pattern between = separatorOf(term + "\n" + translation);
              for (Concept concept :
                  concepts(terms(term, between), terms(translation, between), row.line())) {
                addSynonyms(concept, 0, terms.synonyms(row, 0));
                addSynonyms(concept, 1, terms.synonyms(row, 1));
                concept.addTo(entries, weight, skipped);
              }
            }
          },
          reporter);
      skipped.report(reporter);
    }
  }

  /** Lists of the same length translate each other in order, as "input / output" does. */
  private static List<Concept> concepts(List<String> firsts, List<String> seconds, long line) {
    int count = firsts.size() == seconds.size() ? firsts.size() : 1;
    List<Concept> concepts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Concept concept = new Concept(line);
      (count == 1 ? firsts : List.of(firsts.get(i))).forEach(term -> concept.add(0, term));
      (count == 1 ? seconds : List.of(seconds.get(i))).forEach(term -> concept.add(1, term));
      concepts.add(concept);
    }
    return concepts;
  }

  private static void addSynonyms(Concept concept, int side, List<String> cells) {
    cells.stream()
        .flatMap(String::lines)
        .flatMap(line -> terms(line, separatorOf(line)).stream())
        .forEach(term -> concept.add(side, term));
  }

  private static Pattern separatorOf(String cells) {
    return SHARED_PART.matcher(cells).find() ? BETWEEN_PHRASES : BETWEEN_TERMS;
  }

  /** The terms that a cell lists; at least one. */
  private static List<String> terms(String cell, Pattern between) {
    String text = withoutNotes(cell);
    List<String> terms =
        between.splitAsStream(text).map(String::strip).filter(term -> !term.isEmpty()).toList();
    return terms.isEmpty() ? List.of(text) : terms;
  }

  private static String withoutNotes(String cell) {
    String plain = CharacterReferences.unescape(cell).replace('\u00A0', ' ').strip();
    String text = DictionaryNotes.withoutNotes(plain);
    return text.isEmpty() ? plain : text;
  }

  private static float weight(String cell, Table rows) {
    double weight = cell.isEmpty() ? 1 : Rows.number(cell).orElse(-1);
    if (weight < 0 || weight > HEAVIEST) {
      throw rows.fault(
          "the weight '"
              + cell
              + "' is not a number from 0 to 1e12. If that column holds notes, give it a header"
              + " such as 'note'.");
    }
    return (float) weight;
  }
}
