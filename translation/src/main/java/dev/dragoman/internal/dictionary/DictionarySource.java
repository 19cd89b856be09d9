package dev.dragoman.internal.dictionary;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.ENTRY_HALF_TRUST;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.IDIOM;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Dictionaries that count as one source: an entry in several of them counts several times.
 *
 * @param halfTrust how many entries of a word it needs to count half of its weight there
 * @param teachesWords whether single words are also learned from the entries of several
 */
public record DictionarySource(
    List<? extends Dictionary> dictionaries, double weight, double halfTrust, boolean teachesWords)
    implements Source {

  private static final double WORDS_WEIGHT = 0.7;
  private static final double WORDS_HALF_TRUST = 3;
  private static final int BATCH = 20_000;

  /** An entry; an example has no weight. */
  private record Entry(String first, String second, float weight, long line) {}

  public DictionarySource(List<? extends Dictionary> dictionaries, double weight) {
    this(dictionaries, weight, ENTRY_HALF_TRUST, true);
  }

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Evidence evidence = table.newEvidence(weight, halfTrust);
    EntryWords words =
        new EntryWords(table.newEvidenceOfText(weight * WORDS_WEIGHT, WORDS_HALF_TRUST));
    for (Dictionary dictionary : dictionaries) {
      Path own = dictionary.ownFile();
      Loader loader = new Loader(dictionary, pair, evidence, words, reporter);
      Dictionary.Credit credit =
          dictionary.read(pair, loader, own == null ? Reporter.SILENT : reporter);
      loader.flush();
      if (own != null) {
        loader.skipped.report(reporter);
        if (loader.count == 0) {
          throw new BadInputException(own + ": no translations were found in this file.");
        }
      }
      if (loader.count > 0) {
        (credit.parts().isEmpty() ? Map.of(dictionary.name(), credit.licence()) : credit.parts())
            .forEach(
                (name, licence) ->
                    table.credit(
                        new PackInfo.Source(name, credit.kind(), licence, weight, loader.count)));
      }
    }
    if (teachesWords) {
      words.learn(dictionaries.stream().allMatch(each -> each.ownFile() != null), reporter);
    }
  }

  /** Analyzes the entries of one dictionary, a batch at a time on all cores. */
  private final class Loader implements Entries {
    private final Dictionary dictionary;
    private final LanguagePair pair;
    private final Evidence evidence;
    private final EntryWords words;
    private final Reporter reporter;
    private final Skipped skipped;
    private final List<Set<String>> negators;
    private final Set<List<String>> examples = new HashSet<>();
    private final List<Entry> batch = new ArrayList<>();
    private long count;

    private record Side(
        List<Word> content, @Nullable Phrase phrase, int functionWords, boolean negated) {
      boolean isIdiom() {
        return content.size() == 1
            && functionWords > 1
            && !Scripts.isUnspaced(content.get(0).key().codePointAt(0));
      }
    }

    Loader(
        Dictionary dictionary,
        LanguagePair pair,
        Evidence evidence,
        EntryWords words,
        Reporter reporter) {
      this.dictionary = dictionary;
      this.pair = pair;
      this.evidence = evidence;
      this.words = words;
      this.reporter = reporter;
      this.skipped = new Skipped(Objects.requireNonNullElse(dictionary.ownFile(), Path.of("")));
      this.negators = pair.languages().stream().map(Frame::negators).toList();
    }

    @Override
    public void add(String first, String second, float entryWeight, long line) throws IOException {
      batch.add(new Entry(first, second, entryWeight, line));
      if (batch.size() == BATCH) {
        flush();
      }
    }

    @Override
    public void addExample(String first, String second, long line) throws IOException {
      if (examples.add(List.of(first, second))) {
        add(first, second, 0, line);
      }
    }

    void flush() throws IOException {
      Side[][] analyzed = new Side[batch.size()][];
      Parallel.forEach(
          batch.size(),
          () ->
              i ->
                  analyzed[i] =
                      new Side[] {analyze(batch.get(i).first, 0), analyze(batch.get(i).second, 1)});
      for (int i = 0; i < analyzed.length; i++) {
        add(batch.get(i), analyzed[i][0], analyzed[i][1]);
      }
      batch.clear();
      reporter.progress("Reading " + dictionary.name(), count, 0);
    }

    private Side analyze(String text, int side) {
      List<Word> all = WordSplitter.of(pair.languages().get(side)).split(text);
      List<Word> content = all.stream().filter(Word::content).toList();
      return new Side(
          content,
          Phrase.of(text, content),
          all.size() - content.size(),
          all.stream()
              .anyMatch(
                  word ->
                      !word.content()
                          && negators.get(side).contains(word.text().toLowerCase(Locale.ROOT))));
    }

    private void add(Entry entry, Side first, Side second) throws IOException {
      boolean own = dictionary.ownFile() != null;
      // Without its function word, "no smoking" would make smoking mean its opposite.
      if (!own && first.negated != second.negated) {
        return;
      }
      if (teachesWords) {
        words.add(first.content, second.content);
      }
      if (entry.weight == 0) {
        return;
      }
      if (first.phrase == null || second.phrase == null) {
        skipped.add(Phrase.UNUSABLE, entry.line);
        return;
      }
      boolean idiom = !own && (first.isIdiom() || second.isIdiom());
      evidence.pair(
          first.phrase, second.phrase, Scores.ofCount(entry.weight * (idiom ? IDIOM : 1)), 0, 0);
      count++;
    }
  }
}
