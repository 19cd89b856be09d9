package dev.dragoman.internal.lessons;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.ENTRY_HALF_TRUST;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.MIN_LESSON_PHRASE_COUNT;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.TEXT_HALF_TRUST;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.bitext.BitextSource;
import dev.dragoman.internal.dictionary.DictionarySource;
import dev.dragoman.internal.formats.bitext.Bitext;
import dev.dragoman.internal.formats.bitext.PairSink;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TaughtQueries;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes one layer's table of the lessons of one kind.
 *
 * @param base only helps to link the words of sentences
 */
record LayerBuilder(LanguagePair pair, @Nullable Pack base, List<Lesson> lessons) {
  /** What a pack says of the sources that came from lessons. */
  static final String LICENCE = "that of the site's own text";

  private static final Dictionary.Credit CREDIT = new Dictionary.Credit("learned", LICENCE);
  private static final double MIN_SHARE_OF_WORD = 0.2;
  private static final double PARTS_WEIGHT = 1 / 3.0;

  /**
   * A pair with no more content words a side is a name and its translation, and cannot be
   * misaligned.
   */
  private static final int MAX_NAME_WORDS = 2;

  /** Writes it into an empty folder, and returns its path. */
  Path write(Path folder, Reporter reporter) throws IOException {
    try (TableBuilder table = new TableBuilder(folder)) {
      lessons.forEach(
          lesson ->
              table.record(
                  new Ingredient(Ingredient.LESSON, lesson.name(), List.of(), lesson.digest(), 1)));
      List<Listed> texts =
          current().stream()
              .map(lesson -> new Listed(lesson.name(), lesson.pairsIn(pair)))
              .toList();
      if (lessons.get(0).kind() == Lesson.Kind.TERMS) {
        new DictionarySource(texts, 1, ENTRY_HALF_TRUST, false).read(pair, table, reporter);
      } else {
        align(texts, table, reporter);
      }
      return table.write(pair, reporter);
    }
  }

  /** The lessons without repeated sentences, and without the answers that later ones replace. */
  private List<Lesson> current() {
    boolean answers = lessons.get(0).kind().isAnswers();
    Set<List<Object>> seen = new HashSet<>();
    List<Lesson> current = new ArrayList<>();
    for (int i = 0; i < lessons.size(); i++) {
      Lesson lesson = lessons.get(answers ? lessons.size() - 1 - i : i);
      Function<Lesson.Pair, List<Object>> question =
          each -> List.of(lesson.languages(), TaughtQueries.normalize(each.first()));
      List<Lesson.Pair> kept =
          lesson.pairs().stream()
              .filter(
                  each -> {
                    Lesson.Pair ordered = lesson.languages().equals(pair) ? each : each.reversed();
                    return answers
                        ? !seen.contains(question.apply(each))
                        : seen.add(List.of(ordered.first(), ordered.second()));
                  })
              .toList();
      if (answers) {
        kept.stream().map(question).forEach(seen::add);
      }
      current.add(answers ? 0 : i, lesson.withPairs(kept));
    }
    return current;
  }

  private void align(List<Listed> texts, TableBuilder table, Reporter reporter) throws IOException {
    // A phrase takes the place of its words' translations, so a chance wording, or a machine's,
    // does harm.
    boolean byMachine = lessons.get(0).byMachine();
    int minPhraseCount = byMachine ? Integer.MAX_VALUE : MIN_LESSON_PHRASE_COUNT;
    List<Lesson.Pair> all = texts.stream().flatMap(text -> text.pairs.stream()).toList();
    AlignmentHints hints =
        new AlignmentHints(
            pair, base, all.stream().map(each -> List.of(each.first(), each.second())).toList());
    new BitextSource(
            List.of(
                new BitextSource.Part(texts, 1, minPhraseCount, !byMachine, MIN_SHARE_OF_WORD),
                new BitextSource.Part(
                    List.of(Listed.of("parts of compounds", hints.withCompoundsSplit())),
                    PARTS_WEIGHT,
                    minPhraseCount,
                    !byMachine,
                    MIN_SHARE_OF_WORD),
                new BitextSource.Part(List.of(Listed.of("", hints.knownWords())), 0)),
            Map.of())
        .read(pair, table, reporter);
    Evidence names = table.newEvidenceOfText(1, TEXT_HALF_TRUST);
    for (Lesson.Pair each : all) {
      Phrase first = nameIn(each.first(), pair.first());
      Phrase second = first == null ? null : nameIn(each.second(), pair.second());
      if (first != null && second != null) {
        names.pair(first, second, Scores.ofCount(1), 0, 0);
      }
    }
  }

  private static @Nullable Phrase nameIn(String text, Language language) {
    List<Word> words = WordSplitter.of(language).split(text);
    return words.size() <= MAX_NAME_WORDS
            && words.stream()
                .allMatch(
                    word -> word.content() && word.text().chars().allMatch(Character::isLetter))
        ? Phrase.of(text, words)
        : null;
  }

  /** Pairs as parallel text, or as a dictionary whose weights are their probabilities. */
  private record Listed(String name, List<Lesson.Pair> pairs) implements Bitext, Dictionary {
    static Listed of(String name, List<List<String>> texts) {
      return new Listed(
          name,
          texts.stream()
              .map(each -> new Lesson.Pair(each.get(0), each.get(1), 1, "", ""))
              .toList());
    }

    @Override
    public @Nullable Path ownFile() {
      return null;
    }

    @Override
    public Dictionary.Credit read(LanguagePair pair, PairSink sink, Reporter reporter)
        throws IOException {
      for (Lesson.Pair each : pairs) {
        sink.accept(each.first(), each.second(), 0);
      }
      return CREDIT;
    }

    @Override
    public Dictionary.Credit read(LanguagePair pair, Entries entries, Reporter reporter)
        throws IOException {
      for (Lesson.Pair each : pairs) {
        entries.add(each.first(), each.second(), (float) each.probability(), 0);
      }
      return CREDIT;
    }
  }
}
