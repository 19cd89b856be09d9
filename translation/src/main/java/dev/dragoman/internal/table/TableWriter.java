package dev.dragoman.internal.table;

import dev.dragoman.internal.store.PackWriter;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.Wording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins the two directions' probabilities, prunes them, and hands them to a pack's writer in order.
 */
final class TableWriter {
  /** The translations that a pack lists for one headword, and for each further word of its stem. */
  private static final int MAX_ROWS = 40;

  private static final int MAX_ROWS_PER_WORD = 3;

  /** A pair whose two probabilities multiply to less is never worth a query term. */
  private static final double MIN_PRODUCT = 1e-6;

  private record Kept(
      String other, Scores scores, float otherEvidence, List<WrittenPair> written) {}

  private record Pending(int firstId, Scores scores, List<Wording> wordings, List<String> forms) {}

  private TableWriter() {}

  /** Computes p(first|second), and files it in the order in which the other direction comes. */
  static void mixBackward(Mixture mixture, ExternalSorter backward) throws IOException {
    for (Mixture.Group group; (group = mixture.next()) != null; ) {
      for (Mixture.Share share : group.shares()) {
        backward
            .put(share.other())
            .put(group.key())
            .putFloat(share.probability())
            .putFloat(share.lexical())
            .putFloat(group.evidence())
            .endRecord();
      }
    }
    backward.sort();
  }

  /** Returns the number of translations. */
  static long writeFirstHeadwords(
      Mixture mixture, ExternalSorter backward, PackWriter writer, ExternalSorter bySecond)
      throws IOException {
    long translations = 0;
    for (Mixture.Group group; (group = mixture.next()) != null; ) {
      List<Kept> kept = join(group, backward);
      if (kept.isEmpty()) {
        continue;
      }
      KeyForms forms = new KeyForms();
      for (int i = 0; i < kept.size(); i++) {
        for (WrittenPair pair : kept.get(i).written) {
          forms.add(pair.first(), i, pair.share() * kept.get(i).scores.forward());
        }
      }
      int id = writer.addHeadword(0, forms.toHeadword(group.key(), group.evidence()));
      for (Kept row : kept) {
        bySecond.put(row.other).putInt(id).put(row.scores).putFloat(row.otherEvidence);
        for (WrittenPair pair : row.written) {
          bySecond.putInt(forms.placeOf(pair.first())).putFloat(pair.share()).put(pair.second());
        }
        bySecond.endRecord();
      }
      translations += kept.size();
    }
    return translations;
  }

  private static List<Kept> join(Mixture.Group group, ExternalSorter backward) throws IOException {
    List<Kept> kept = new ArrayList<>();
    for (Mixture.Share share : group.shares()) {
      if (!backward.take(group.key()) || !backward.take(share.other())) {
        throw new IllegalStateException("The two directions disagree at " + group.key());
      }
      Scores scores =
          new Scores(
              share.probability(),
              backward.fields().getFloat(),
              share.lexical(),
              backward.fields().getFloat());
      if (scores.forward() * scores.backward() >= MIN_PRODUCT) {
        kept.add(
            new Kept(
                share.other(),
                scores,
                backward.fields().getFloat(),
                WrittenPair.merge(share.written())));
      }
      backward.next();
    }
    return kept;
  }

  static void writeSecondSide(ExternalSorter bySecond, PackWriter writer, ExternalSorter byFirstId)
      throws IOException {
    bySecond.sort();
    while (bySecond.hasRecord()) {
      String key = bySecond.peekText();
      List<Pending> pending = new ArrayList<>();
      KeyForms forms = new KeyForms();
      float evidence = 0;
      for (; bySecond.take(key); bySecond.next()) {
        Pending row =
            new Pending(
                bySecond.fields().getInt(),
                bySecond.scores(),
                new ArrayList<>(),
                new ArrayList<>());
        evidence = bySecond.fields().getFloat();
        while (bySecond.fields().hasRemaining()) {
          Wording wording =
              new Wording(bySecond.fields().getInt(), 0, bySecond.fields().getFloat());
          String form = bySecond.text();
          row.wordings.add(wording);
          row.forms.add(form);
          forms.add(form, pending.size(), wording.share() * row.scores.backward());
        }
        pending.add(row);
      }
      int id = writer.addHeadword(1, forms.toHeadword(key, evidence));
      List<StoredRow> rows = new ArrayList<>();
      for (Pending row : pending) {
        byFirstId.putInt(row.firstId).putInt(id).put(row.scores);
        for (int i = 0; i < row.forms.size(); i++) {
          Wording wording =
              new Wording(
                  row.wordings.get(i).source(),
                  forms.placeOf(row.forms.get(i)),
                  row.wordings.get(i).share());
          row.wordings.set(i, wording);
          byFirstId.putInt(wording.source()).putInt(wording.target()).putFloat(wording.share());
        }
        byFirstId.endRecord();
        rows.add(new StoredRow(id, row.scores, row.wordings).reversed(row.firstId));
      }
      writer.addRows(1, strongest(rows));
    }
    bySecond.close();
  }

  static void writeFirstRows(ExternalSorter byFirstId, PackWriter writer) throws IOException {
    byFirstId.sort();
    List<StoredRow> rows = new ArrayList<>();
    for (int id = 0; byFirstId.hasRecord(); byFirstId.next()) {
      ByteBuffer fields = byFirstId.fields();
      if (fields.getInt() != id) {
        writer.addRows(0, strongest(rows));
        rows.clear();
        id++;
      }
      StoredRow row = new StoredRow(fields.getInt(), byFirstId.scores(), new ArrayList<>());
      while (fields.hasRemaining()) {
        row.wordings().add(new Wording(fields.getInt(), fields.getInt(), fields.getFloat()));
      }
      rows.add(row);
    }
    writer.addRows(0, strongest(rows));
  }

  /** A rare word keeps its best translations, however many a common one of its stem has. */
  static List<StoredRow> strongest(List<StoredRow> rows) {
    rows.sort(Comparator.comparingDouble(row -> -row.scores().strength()));
    Map<Integer, Integer> ofForm = new HashMap<>();
    List<StoredRow> kept = new ArrayList<>();
    for (StoredRow row : rows) {
      if (ofForm.merge(row.wordings().get(0).source(), 1, Integer::sum) <= MAX_ROWS_PER_WORD
          || kept.size() < MAX_ROWS) {
        kept.add(row);
      }
    }
    return kept;
  }
}
