package dev.dragoman.internal.lattice;

import dev.dragoman.internal.lexicon.KnownForms;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.translation.TranslatedSpan.Kind;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the arc of one word or phrase, of the rows that the pack has for its spellings. */
record ArcFinder(Lexicon lexicon) {
  /** A mixed arc keeps so many rows, or as many as its commonest spelling has. */
  private static final long MIN_MIXED_ROWS = 16;

  /** Lets a rare form keep its own translations beside those of its word. */
  private static final double BASE_POWER = 0.5;

  /** Takes the first spelling that is known. Without diacritics there is no first, so all count. */
  Arc lookUp(Kind kind, String typed, int first, int count, List<Phrase> ways) throws IOException {
    Translator translator = lexicon.translator();
    TranslationTable table = translator.table();
    List<Arc> known = new ArrayList<>();
    for (Phrase way : ways) {
      List<TableRow> set = translator.fixedRows(way.key());
      if (set != null) {
        return new Arc(kind, typed, way.key(), first, count, set, 1, Arc.Basis.FIXED);
      }
      float evidence =
          known.isEmpty() || table.source().code().equals("vi") ? table.evidence(way.key()) : 0;
      List<TableRow> rows =
          evidence > 0 || (table instanceof PivotTable && way.equals(ways.get(0)))
              ? KnownForms.rowsOf(way, lexicon)
              : List.of();
      if (!rows.isEmpty()) {
        known.add(new Arc(kind, typed, way.key(), first, count, rows, evidence, Arc.Basis.PACK));
      }
    }
    return known.isEmpty()
        ? new Arc(kind, typed, ways.get(0).key(), first, count, List.of(), 0, Arc.Basis.PACK)
        : known.size() == 1 ? known.get(0) : mixed(known, 1);
  }

  /** Dictionaries have little on a form, so it gets the translations of its word too. */
  Arc withBase(Arc form, Phrase written) throws IOException {
    List<Phrase> bases = form.isFixed() ? List.of() : KnownForms.basesOf(written, lexicon);
    if (bases.isEmpty()) {
      return form;
    }
    Arc base = lookUp(form.kind(), form.text(), form.firstWord(), form.wordCount(), bases);
    return base.isFixed() || !form.isKnown() ? base : mixed(List.of(form, base), BASE_POWER);
  }

  /** Each counts by a power of its evidence. */
  private static Arc mixed(List<Arc> arcs, double power) {
    double total = arcs.stream().mapToDouble(arc -> Math.pow(arc.evidence(), power)).sum();
    Arc commonest = Collections.max(arcs, Comparator.comparing(Arc::evidence));
    Map<String, TableRow> rows = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      Scores share = new Scores((float) (Math.pow(arc.evidence(), power) / total), 1, 1, 1);
      for (TableRow row : arc.rows()) {
        rows.merge(
            row.target().key(),
            row.withScores(row.scores().times(share)),
            (one, other) ->
                (one.scores().strength() >= other.scores().strength() ? one : other)
                    .withScores(one.scores().plus(other.scores())));
      }
    }
    return commonest.withRows(
        rows.values().stream()
            .sorted(Comparator.comparingDouble(row -> -row.scores().strength()))
            .limit(Math.max(commonest.rows().size(), MIN_MIXED_ROWS))
            .toList());
  }
}
