package dev.dragoman.internal.dictionary;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.readers.Entries;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Dictionaries that count as one source: an entry in several of them counts several times.
 *
 * @param wantedSecond which keys of the pair's second language to keep entries for
 */
public record DictionarySource(
    List<DictionaryFile> files, double weight, Predicate<String> wantedSecond) implements Source {
  /** An entry was written by a person, so one is already worth much. */
  private static final double HALF_TRUST = 0.5;

  private static final double WORDS_WEIGHT = 0.7;
  private static final double WORDS_HALF_TRUST = 3;
  private static final int BATCH = 20_000;

  private record Entry(String first, String second, float weight, long line) {}

  public DictionarySource(List<DictionaryFile> files, double weight) {
    this(files, weight, key -> true);
  }

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Evidence evidence = table.newEvidence(weight, HALF_TRUST);
    EntryWords words = new EntryWords(table.newEvidence(weight * WORDS_WEIGHT, WORDS_HALF_TRUST));
    for (DictionaryFile file : files) {
      // A public dictionary's quirks are nothing that the user could put right.
      Reporter warnings = file.isPublic() ? Reporter.SILENT : reporter;
      Loader loader = new Loader(file, pair, evidence, words, reporter);
      String kind = file.read(pair, loader, warnings);
      loader.flush();
      loader.skipped.report(warnings);
      if (loader.count == 0) {
        throw new BadInputException(file.path() + ": no translations were found in this file.");
      }
      table.credit(new PackInfo.Source(file.name(), kind, file.licence(), weight, loader.count));
    }
    words.learn(files.stream().noneMatch(DictionaryFile::isPublic), reporter);
  }

  /** Analyzes the entries of one file, a batch at a time on all cores. */
  private final class Loader implements Entries {
    private final DictionaryFile file;
    private final LanguagePair pair;
    private final Evidence evidence;
    private final EntryWords words;
    private final Reporter reporter;
    private final Skipped skipped;
    private final List<Entry> batch = new ArrayList<>();
    private long count;

    private record Analyzed(List<Word> first, List<Word> second) {}

    Loader(
        DictionaryFile file,
        LanguagePair pair,
        Evidence evidence,
        EntryWords words,
        Reporter reporter) {
      this.file = file;
      this.pair = pair;
      this.evidence = evidence;
      this.words = words;
      this.reporter = reporter;
      this.skipped = new Skipped(file.path());
    }

    @Override
    public void add(String first, String second, float entryWeight, long line) throws IOException {
      batch.add(new Entry(first, second, entryWeight, line));
      if (batch.size() == BATCH) {
        flush();
      }
    }

    void flush() throws IOException {
      @Nullable Analyzed[] analyzed = new Analyzed[batch.size()];
      Parallel.forEach(batch.size(), () -> i -> analyzed[i] = analyze(batch.get(i)));
      for (int i = 0; i < analyzed.length; i++) {
        Analyzed sides = analyzed[i];
        if (sides != null) {
          add(batch.get(i), sides);
        }
      }
      batch.clear();
      reporter.progress("Reading " + file.name(), count, 0);
    }

    private @Nullable Analyzed analyze(Entry entry) {
      List<Word> second = WordSplitter.of(pair.second()).contentWords(entry.second);
      Phrase phrase = Phrase.of(entry.second, second);
      return wantedSecond.test(phrase == null ? "" : phrase.key())
          ? new Analyzed(WordSplitter.of(pair.first()).contentWords(entry.first), second)
          : null;
    }

    private void add(Entry entry, Analyzed sides) throws IOException {
      words.add(sides.first, sides.second);
      Phrase first = Phrase.of(entry.first, sides.first);
      Phrase second = Phrase.of(entry.second, sides.second);
      if (first == null || second == null) {
        skipped.add(Phrase.UNUSABLE, entry.line);
        return;
      }
      evidence.pair(first, second, Scores.ofCount(entry.weight), 0, 0);
      count++;
    }
  }
}
