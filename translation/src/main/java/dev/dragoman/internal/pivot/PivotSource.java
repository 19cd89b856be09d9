package dev.dragoman.internal.pivot;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Two packs joined through their shared language. Both stay on disk, mapped; the join goes through
 * them a batch of headwords at a time, and prunes each batch before it is written.
 *
 * @param firstLeg the pack of the pair's first language and the pivot
 * @param secondLeg the pack of the pivot and the pair's second language
 */
public record PivotSource(Path firstLeg, Path secondLeg, Language via, double weight)
    implements Source {
  private static final double HALF_TRUST = 3;
  private static final int BATCH = 2_000;
  private static final int MOST_ROWS = 30;
  private static final double LEAST_OF_BEST = 0.003;

  /** Past the best rows, one is still kept if the other direction needs it this much. */
  private static final double LEAST_BACKWARD = 0.1;

  private record Joined(Headword word, List<TableRow> rows) {}

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Evidence evidence = table.newEvidence(weight, HALF_TRUST);
    try (PackFile firstPack = PackFile.open(firstLeg);
        PackFile secondPack = PackFile.open(secondLeg)) {
      StoredTable first = firstPack.table(pair.first());
      StoredTable second = secondPack.table(via);
      if (!first.target().equals(via) || !second.target().equals(pair.second())) {
        throw new BadInputException(
            "Packs of "
                + firstPack.info().pair()
                + " and "
                + secondPack.info().pair()
                + " do not lead from "
                + pair.first()
                + " to "
                + pair.second()
                + " through "
                + via
                + ".");
      }
      PivotTable joined = new PivotTable(first, second);
      // Hashes of the targets whose forms have been passed on.
      LongSet described = new LongOpenHashSet();
      long count = 0;
      int all = first.size() + second.size();
      for (int start = 0; start < all; start += BATCH) {
        int offset = start;
        @Nullable Joined[] batch = new Joined[Math.min(BATCH, all - start)];
        Parallel.forEach(
            batch.length,
            () ->
                i -> {
                  int id = offset + i;
                  Headword word =
                      id < first.size()
                          ? first.headword(id)
                          : lackingName(second.headword(id - first.size()), first);
                  batch[i] =
                      word == null
                          ? null
                          : new Joined(
                              word,
                              joined.rows(
                                  new Phrase(word.key(), word.forms().get(0)), LEAST_OF_BEST));
                });
        for (Joined each : batch) {
          count += each == null ? 0 : add(each, evidence, described);
        }
        reporter.progress("Joining through " + via, start, all);
      }
      for (PackFile leg : List.of(firstPack, secondPack)) {
        for (PackInfo.Source source : leg.info().sources()) {
          table.credit(
              new PackInfo.Source(
                  source.name(),
                  source.kind() + ", via " + via,
                  source.licence(),
                  weight * source.weight(),
                  source.entries()));
        }
      }
      if (count == 0) {
        reporter.warn(
            "The "
                + firstPack.info().pair()
                + " and "
                + secondPack.info().pair()
                + " packs share no word.");
      }
    }
  }

  /** A name of the pivot language as a headword of the first language, if that leg lacks it. */
  private static @Nullable Headword lackingName(Headword pivot, StoredTable first) {
    String form = pivot.forms().get(0);
    Phrase name = PivotTable.isName(form) ? Phrase.of(form, first.source()) : null;
    return name == null || first.evidence(name.key()) > 0
        ? null
        : new Headword(name.key(), List.of(form), 1);
  }

  private static int add(Joined joined, Evidence evidence, LongSet described) throws IOException {
    int count = 0;
    for (TableRow row : joined.rows) {
      Scores scores = row.scores();
      if (count < MOST_ROWS || scores.backward() >= LEAST_BACKWARD) {
        evidence.row(joined.word, row);
        if (described.add(hash(row.target().key()))) {
          evidence.forms(1, row.target());
        }
        count++;
      }
    }
    evidence.forms(0, joined.word);
    return count;
  }

  private static long hash(String key) {
    return (long) key.hashCode() << 32 ^ StringHelper.murmurhash3_x86_32(new BytesRef(key), 0);
  }
}
