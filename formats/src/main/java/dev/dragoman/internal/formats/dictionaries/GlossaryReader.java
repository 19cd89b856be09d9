package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.LanguageOrder;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Glosses;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads rows of a term, its translation and perhaps a weight: CSV, TSV, or a MUSE word list. */
final class GlossaryReader implements DictionaryReader {
  private static final float HEAVIEST = 1e12f;

  private final TextFile file;
  private final LanguagePair pair;
  private final Reporter reporter;

  GlossaryReader(TextFile file, LanguagePair pair, Reporter reporter) {
    this.file = file;
    this.pair = pair;
    this.reporter = reporter;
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
    Rows rows = new Rows(file, "\t;,| ", reporter);
    List<String> row = rows.next();
    Optional<Columns> header = row == null ? Optional.empty() : Columns.ofHeader(row, pair, rows);
    Columns columns = header.orElse(Columns.PLAIN);
    if (header.isPresent()) {
      row = rows.next();
    }
    Skipped skipped = new Skipped(file.path());
    LanguageOrder order = new LanguageOrder(pair, file.path().toString());
    for (; row != null; row = rows.next()) {
      if (header.isEmpty() && row.size() > 3) {
        throw rows.fault(
            "expected a term, its translation and perhaps a weight, but found "
                + row.size()
                + " columns. Quote a cell that holds the separator, or name the columns' languages"
                + " in a header.");
      }
      String term = Columns.cell(row, columns.first());
      String translation = Columns.cell(row, columns.second());
      float weight = weight(Columns.cell(row, columns.weight()), rows);
      if (term.isEmpty() || translation.isEmpty()) {
        skipped.add("with an empty side", rows.lineNumber());
      } else if (weight == 0) {
        skipped.add("with a weight of 0", rows.lineNumber());
      } else {
        order.add(term, translation);
        entries.add(withoutNotes(term), withoutNotes(translation), weight, rows.lineNumber());
      }
    }
    order.check();
    skipped.report(reporter);
  }

  private static String withoutNotes(String cell) {
    String text = Glosses.withoutNotes(cell);
    return text.isEmpty() ? cell : text;
  }

  private static float weight(String cell, Rows rows) {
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
