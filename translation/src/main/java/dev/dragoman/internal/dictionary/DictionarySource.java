package dev.dragoman.internal.dictionary;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Dictionaries that count as one source: an entry in several of them counts several times. */
public record DictionarySource(List<DictionaryFile> files, double weight) implements Source {
  private static final int BATCH = 20_000;

  private record Entry(String first, String second, float weight, long line) {}

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Evidence evidence = table.newEvidence(weight);
    for (DictionaryFile file : files) {
      // A public dictionary's quirks are nothing that the user could put right.
      Reporter warnings =
          file.licence().equals(DictionaryFile.NO_LICENCE) ? reporter : Reporter.SILENT;
      Loader loader = new Loader(file, pair, evidence, reporter);
      String kind = file.read(pair, loader, warnings);
      loader.finish(warnings);
      table.credit(new PackInfo.Source(file.name(), kind, file.licence(), weight, loader.count));
    }
  }

  /** Analyzes the entries of one file, a batch at a time on all cores. */
  private static final class Loader implements Entries {
    private final DictionaryFile file;
    private final LanguagePair pair;
    private final Evidence evidence;
    private final Reporter reporter;
    private final Skipped skipped;
    private final List<Entry> batch = new ArrayList<>();
    private long count;

    Loader(DictionaryFile file, LanguagePair pair, Evidence evidence, Reporter reporter) {
      this.file = file;
      this.pair = pair;
      this.evidence = evidence;
      this.reporter = reporter;
      this.skipped = new Skipped(file.path());
    }

    @Override
    public void add(String first, String second, float weight, long line) throws IOException {
      batch.add(new Entry(first, second, weight, line));
      if (batch.size() == BATCH) {
        flush();
      }
    }

    private void flush() throws IOException {
      Phrase[][] phrases = new Phrase[batch.size()][];
      Parallel.forEach(
          batch.size(),
          () ->
              i ->
                  phrases[i] =
                      new Phrase[] {
                        Phrase.of(batch.get(i).first, pair.first()),
                        Phrase.of(batch.get(i).second, pair.second())
                      });
      for (int i = 0; i < phrases.length; i++) {
        Entry entry = batch.get(i);
        if (phrases[i][0] == null || phrases[i][1] == null) {
          skipped.add(
              "with only function words, or over " + Phrase.MOST_WORDS + " other words, on a side",
              entry.line);
          continue;
        }
        evidence.pair(phrases[i][0].key(), phrases[i][1].key(), entry.weight);
        evidence.form(0, phrases[i][0], entry.weight);
        evidence.form(1, phrases[i][1], entry.weight);
        count++;
      }
      batch.clear();
      reporter.progress("Reading " + file.name(), count, 0);
    }

    void finish(Reporter warnings) throws IOException {
      flush();
      skipped.report(warnings);
      if (count == 0) {
        throw new BadInputException(file.path() + ": no translations were found in this file.");
      }
    }
  }
}
