package dev.dragoman.internal.pivot;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.internal.store.PackTable;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredHeadword;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.Wording;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.PackSource;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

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
  private static final int MAX_ROWS = 30;
  private static final int MAX_FORMS = 6;
  private static final float OTHER_FORM = 0.01f;
  private static final double MIN_WORD = 0.01;
  private static final double MIN_SHARE_OF_BEST = 0.003;

  /** Past the best rows, one is still kept if the other direction needs it this much. */
  private static final double MIN_BACKWARD = 0.1;

  /** The translations of one word of a key, which has a share of the key's evidence. */
  private record Joined(Headword word, float share, List<TableRow> rows) {}

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Evidence evidence = table.newEvidence(weight, HALF_TRUST);
    try (LayeredPack firstPack = PackSource.fitted(LayeredPack.open(firstLeg));
        LayeredPack secondPack = PackSource.fitted(LayeredPack.open(secondLeg))) {
      PackTable first = firstPack.table(pair.first());
      PackTable second = secondPack.table(via);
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

      long count =
          join(first, (layer, id) -> wordsOf(layer, id, joined), evidence, reporter)
              + join(
                  second,
                  (layer, id) -> lackingName(layer.headword(id), first, joined),
                  evidence,
                  reporter);
      for (LayeredPack leg : List.of(firstPack, secondPack)) {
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

  /**
   * Joins each headword of a leg, in the lowest layer that has it, and returns how many rows that
   * gave.
   */
  private long join(
      PackTable leg,
      BiFunction<StoredTable, Integer, List<Joined>> joiner,
      Evidence evidence,
      Reporter reporter)
      throws IOException {
    long count = 0;
    for (StoredTable layer : leg.layers()) {
      List<StoredTable> below = leg.layers().subList(0, leg.layers().indexOf(layer));
      for (int start = 0; start < layer.size(); start += BATCH) {
        int offset = start;
        List<List<Joined>> batch =
            new ArrayList<>(Collections.nCopies(Math.min(BATCH, layer.size() - start), List.of()));
        Parallel.forEach(
            batch.size(),
            () ->
                i -> {
                  if (below.stream()
                      .allMatch(lower -> lower.evidence(layer.key(offset + i)) == 0)) {
                    batch.set(i, joiner.apply(layer, offset + i));
                  }
                });
        for (Joined each : batch.stream().flatMap(List::stream).toList()) {
          count += add(each, evidence);
        }
        reporter.progress(
            "Joining the " + leg.source() + " words through " + via, start, layer.size());
      }
    }
    return count;
  }

  /** Words that only share a stem are joined apart, so that each keeps its own translations. */
  private static List<Joined> wordsOf(StoredTable first, int id, PivotTable joined) {
    StoredHeadword stored = first.stored(id);
    Headword key = stored.headword();
    float[] masses = new float[stored.words().length];
    float total = 0;
    for (StoredRow row : first.storedRows(id)) {
      for (Wording wording :
          row.wordings().isEmpty() ? List.of(new Wording(0, 0, 1)) : row.wordings()) {
        masses[stored.words()[wording.source()]] += row.scores().forward() * wording.share();
        total += row.scores().forward() * wording.share();
      }
    }
    List<Joined> words = new ArrayList<>();
    for (int word = 0; word < masses.length; word++) {
      int head = word;
      if (masses[word] >= MIN_WORD * total) {
        List<String> forms =
            IntStream.range(0, masses.length)
                .filter(form -> stored.words()[form] == head)
                .mapToObj(key.forms()::get)
                .toList();
        words.add(
            new Joined(
                new Headword(key.key(), forms, key.evidence()),
                masses[word] / total,
                joined.rows(new Phrase(key.key(), forms.get(0)), MIN_SHARE_OF_BEST)));
      }
    }
    return words;
  }

  /** A name of the pivot language as a word of the first language, if that leg lacks it. */
  private static List<Joined> lackingName(Headword pivot, PackTable first, PivotTable joined) {
    String form = pivot.forms().get(0);
    Phrase name = PivotTable.isName(form) ? Phrase.of(form, first.source()) : null;
    return name == null || first.evidence(name.key()) > 0
        ? List.of()
        : List.of(
            new Joined(
                new Headword(name.key(), List.of(form), 1),
                1,
                joined.rows(name, MIN_SHARE_OF_BEST)));
  }

  private static int add(Joined joined, Evidence evidence) throws IOException {
    int count = 0;
    for (TableRow row : joined.rows) {
      if (count < MAX_ROWS || row.scores().backward() >= MIN_BACKWARD) {
        Headword first = joined.word;
        Headword second = row.target();
        int others = Math.min(MAX_FORMS, Math.max(first.forms().size(), second.forms().size())) - 1;
        // The join does not tell which other forms go together, so those only have to be listed.
        for (int i = 0; i <= others; i++) {
          float share = i == 0 ? 1 - others * OTHER_FORM : OTHER_FORM;
          evidence.pair(
              form(first, i),
              form(second, i),
              row.scores()
                  .times(
                      new Scores(
                          share * joined.share * first.evidence(),
                          share * second.evidence(),
                          1,
                          1)),
              first.evidence(),
              second.evidence());
        }
        count++;
      }
    }
    return count;
  }

  private static Phrase form(Headword word, int place) {
    return new Phrase(word.key(), word.forms().get(place < word.forms().size() ? place : 0));
  }
}
