package dev.dragoman.internal.table;

import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.PackNotes;
import dev.dragoman.internal.store.PackWriter;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredHeadword;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.store.Wording;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;

/**
 * Mixes a small pack into a large one. Both are sorted already, so the large one is read once and
 * copied, and only the headwords of the small one are worked out anew.
 */
public final class PackMerger {
  private final List<Side> sides;

  /** How much the added pack counts for a word that both know, from 0 to 1. */
  public interface Share {
    double of(float baseEvidence, float addedEvidence);
  }

  /** A translation in the merged pack, with its wordings by their text. */
  private record Row(int target, Scores scores, List<WrittenPair> written) {}

  private PackMerger(PackFile base, PackFile added, Share share) {
    sides =
        base.info().pair().languages().stream()
            .map(language -> new Side(base.table(language), added.table(language), share))
            .toList();
  }

  /** Writes the mixture into an empty folder, and returns its path. Both packs' keys must fit. */
  public static Path merge(PackFile base, PackFile added, Share share, Path folder)
      throws IOException {
    base.verify();
    PackMerger merger = new PackMerger(base, added, share);
    try (Directory scratch = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
        PackWriter writer = new PackWriter(scratch)) {
      Parallel.forEach(2, () -> side -> merger.writeHeadwords(side, writer));
      long[] newRows = new long[2];
      Parallel.forEach(2, () -> side -> newRows[side] = merger.writeRows(side, writer));
      PackNotes notes = base.notes();
      return folder.resolve(
          writer.finish(
              base.info().pair(),
              base.info().translations() + newRows[0],
              new PackNotes(
                  concat(notes.sources(), added.notes().sources()),
                  notes.rules().size() >= added.notes().rules().size()
                      ? notes.rules()
                      : added.notes().rules(),
                  notes.fingerprints(),
                  concat(notes.recipe(), added.notes().recipe()))));
    }
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private void writeHeadwords(int number, PackWriter writer) throws IOException {
    Side side = sides.get(number);
    for (int id = 0; id < side.size(); id++) {
      int inBase = side.baseIds.getInt(id);
      int inAdded = side.addedIds.getInt(id);
      if (inAdded < 0) {
        writer.addHeadword(number, side.base.stored(inBase));
        continue;
      }
      KeyForms forms = new KeyForms();
      for (Row row : mixedRows(number, id)) {
        row.written.forEach(
            pair -> forms.add(pair.first(), row.target, pair.share() * row.scores.forward()));
      }
      Headword added = side.added.headword(inAdded);
      Headword base =
          inBase < 0 ? new Headword(added.key(), List.of(), 0) : side.base.headword(inBase);
      // The other direction may have rows in forms that this one has pruned.
      concat(base.forms(), added.forms()).forEach(forms::addIfAbsent);
      StoredHeadword merged = forms.toHeadword(added.key(), base.evidence() + added.evidence());
      writer.addHeadword(number, merged);
      side.mergedForms[inAdded] = forms;
      side.formPlaces[inAdded] = base.forms().stream().mapToInt(forms::placeOf).toArray();
    }
  }

  /** Returns how many rows the base lacked. */
  private long writeRows(int number, PackWriter writer) throws IOException {
    Side side = sides.get(number);
    Side other = sides.get(1 - number);
    long newRows = 0;
    for (int id = 0; id < side.size(); id++) {
      int inBase = side.baseIds.getInt(id);
      List<StoredRow> rows = new ArrayList<>();
      if (side.addedIds.getInt(id) < 0) {
        for (StoredRow row : side.base.storedRows(inBase)) {
          int target = other.fromBase[row.target()];
          rows.add(
              new StoredRow(
                  target,
                  row.scores().times(new Scores(1, 1 - other.shareOf(target), 1, 1)),
                  other.withMovedTargets(target, row.wordings())));
        }
      } else {
        for (Row row : mixedRows(number, id)) {
          ToIntFunction<String> sources = side.placesOfForms(id);
          ToIntFunction<String> targets = other.placesOfForms(row.target);
          rows.add(
              new StoredRow(
                  row.target,
                  row.scores,
                  row.written.stream()
                      .map(
                          pair ->
                              new Wording(
                                  sources.applyAsInt(pair.first()),
                                  targets.applyAsInt(pair.second()),
                                  pair.share()))
                      .toList()));
        }
        newRows += rows.size() - (inBase < 0 ? 0 : side.base.storedRows(inBase).size());
      }
      writer.addRows(number, TableWriter.strongest(rows));
    }
    return newRows;
  }

  /** The rows of a headword that the added pack has. */
  private List<Row> mixedRows(int number, int id) {
    Side side = sides.get(number);
    Side other = sides.get(1 - number);
    Map<Integer, Row> rows = new TreeMap<>();
    for (boolean added : new boolean[] {false, true}) {
      StoredTable table = added ? side.added : side.base;
      int own = (added ? side.addedIds : side.baseIds).getInt(id);
      List<String> forms = own < 0 ? List.of() : table.headword(own).forms();
      for (StoredRow row : own < 0 ? List.<StoredRow>of() : table.storedRows(own)) {
        int target = (added ? other.fromAdded : other.fromBase)[row.target()];
        Scores scores =
            row.scores()
                .times(
                    added
                        ? new Scores(side.shareOf(id), other.shareOf(target), 1, 1)
                        : new Scores(1 - side.shareOf(id), 1 - other.shareOf(target), 1, 1));
        List<String> targetForms = table.reversed().headword(row.target()).forms();
        float weight = scores.forward() * (float) (added ? TableBuilder.FORMS_OF_TEXT : 1);
        List<WrittenPair> written =
            row.wordings().stream()
                .map(
                    wording ->
                        new WrittenPair(
                            forms.get(wording.source()),
                            targetForms.get(wording.target()),
                            weight * wording.share()))
                .toList();
        rows.merge(target, new Row(target, scores, written), PackMerger::sum);
      }
    }
    return rows.values().stream()
        .map(row -> new Row(row.target, row.scores, WrittenPair.merge(row.written)))
        .toList();
  }

  /** The probabilities add up, and the lexical weights are those of the likelier source. */
  private static Row sum(Row one, Row other) {
    Scores both = one.scores.plus(other.scores);
    Scores likelier = one.scores.forward() >= other.scores.forward() ? one.scores : other.scores;
    return new Row(
        one.target,
        new Scores(
            both.forward(), both.backward(), likelier.lexicalForward(), likelier.lexicalBackward()),
        concat(one.written, other.written));
  }

  /** The headwords of one language in both packs, numbered as the merged pack has them. */
  private static final class Side {
    final StoredTable base;
    final StoredTable added;
    final int[] fromBase;
    final int[] fromAdded;

    /** By the merged id; -1 where a pack lacks the headword. */
    final IntArrayList baseIds = new IntArrayList();

    final IntArrayList addedIds = new IntArrayList();

    /** These three go by the id in the added pack. The places are those of the base's forms. */
    final float[] shares;

    final KeyForms[] mergedForms;
    final int[][] formPlaces;

    Side(StoredTable base, StoredTable added, Share share) {
      this.base = base;
      this.added = added;
      fromBase = new int[base.size()];
      fromAdded = new int[added.size()];
      shares = new float[added.size()];
      mergedForms = new KeyForms[added.size()];
      formPlaces = new int[added.size()][];
      int next = 0;
      for (int id = 0; id < added.size(); id++) {
        Headword word = added.headword(id);
        int found = base.idOf(word.key());
        while (next < (found < 0 ? ~found : found)) {
          add(next++, -1);
        }
        add(found < 0 ? -1 : next++, id);
        shares[id] =
            found < 0 ? 1 : (float) share.of(base.headword(found).evidence(), word.evidence());
      }
      while (next < base.size()) {
        add(next++, -1);
      }
    }

    private void add(int inBase, int inAdded) {
      if (inBase >= 0) {
        fromBase[inBase] = size();
      }
      if (inAdded >= 0) {
        fromAdded[inAdded] = size();
      }
      baseIds.add(inBase);
      addedIds.add(inAdded);
    }

    int size() {
      return baseIds.size();
    }

    float shareOf(int id) {
      return addedIds.getInt(id) < 0 ? 0 : shares[addedIds.getInt(id)];
    }

    ToIntFunction<String> placesOfForms(int id) {
      if (addedIds.getInt(id) >= 0) {
        return mergedForms[addedIds.getInt(id)]::placeOf;
      }
      List<String> forms = base.headword(baseIds.getInt(id)).forms();
      return form -> Math.max(0, forms.indexOf(form));
    }

    List<Wording> withMovedTargets(int id, List<Wording> wordings) {
      int inAdded = addedIds.getInt(id);
      return inAdded < 0
          ? wordings
          : wordings.stream()
              .map(
                  each ->
                      new Wording(each.source(), formPlaces[inAdded][each.target()], each.share()))
              .toList();
    }
  }
}
