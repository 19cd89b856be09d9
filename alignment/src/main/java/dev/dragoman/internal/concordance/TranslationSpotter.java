package dev.dragoman.internal.concordance;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.wordalign.Sentences;
import dev.dragoman.internal.wordalign.WordAligner;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Marks a query's translation in the pairs that have it. The word aligner is trained on those, on
 * some others that tell the query's words from common ones, and on the pack's entries for their
 * words.
 */
final class TranslationSpotter {
  private static final double MIN_LINK = 0.3;
  private static final int ENTRY_REPEATS = 4;
  private static final int MIN_PART_LENGTH = 4;

  private final LanguagePair pair;
  private final @Nullable Translator translator;
  private final Sentences sources = new Sentences();
  private final Sentences targets = new Sentences();

  TranslationSpotter(LanguagePair pair, @Nullable Translator translator) {
    this.pair = pair;
    this.translator = translator;
  }

  List<Concordance.Example> mark(List<Concordance.Example> examples, List<StoredPair> others)
      throws IOException {
    List<List<List<Word>>> words = examples.stream().map(example -> add(example.pair())).toList();
    others.forEach(this::add);
    addEntries(words);
    List<Concordance.Example> marked = new ArrayList<>(examples);
    WordAligner.onEntries(sources, targets, Reporter.SILENT)
        .forEach(
            (i, links) -> {
              if (i < examples.size()) {
                marked.set(
                    i, mark(examples.get(i), words.get(i).get(0), words.get(i).get(1), links));
              }
            });
    return marked;
  }

  private List<List<Word>> add(StoredPair stored) {
    List<List<Word>> sides =
        List.of(wordsOf(stored.source(), pair.first()), wordsOf(stored.target(), pair.second()));
    sources.add(sides.get(0).stream().map(Word::key).toList());
    targets.add(sides.get(1).stream().map(Word::key).toList());
    return sides;
  }

  private static List<Word> wordsOf(String text, Language language) {
    return WordSplitter.of(language).contentWords(text).stream()
        .limit(WordAligner.MAX_WORDS)
        .toList();
  }

  /** An entry counts where its translation, or a compound of that, stands on the other side. */
  private void addEntries(List<List<List<Word>>> pairs) {
    Map<String, Map<String, Float>> known = new HashMap<>();
    for (List<List<Word>> sides : pairs) {
      WorkLimit.check();
      for (Word word : sides.get(0)) {
        Map<String, Float> translations =
            known.computeIfAbsent(word.key(), unused -> translationsOf(word));
        for (Word other : sides.get(1)) {
          double weight =
              other.text().equalsIgnoreCase(word.text())
                  ? 1
                  : translations.entrySet().stream()
                      .filter(
                          each ->
                              each.getKey().equals(other.key())
                                  || (each.getKey().length() >= MIN_PART_LENGTH
                                      && other.key().contains(each.getKey())))
                      .mapToDouble(Map.Entry::getValue)
                      .max()
                      .orElse(0);
          for (int i = 0; i < ENTRY_REPEATS * weight; i++) {
            sources.add(List.of(word.key()));
            targets.add(List.of(other.key()));
          }
        }
      }
    }
  }

  private Map<String, Float> translationsOf(Word word) {
    Map<String, Float> keys = new HashMap<>();
    if (translator == null) {
      return keys;
    }
    for (TranslatedSpan span : translator.translate(word)) {
      span.translations()
          .forEach(translation -> keys.merge(translation.key(), translation.weight(), Math::max));
    }
    return keys;
  }

  /** The best linked word, and its neighbours for as long as they are linked to the query too. */
  private static Concordance.Example mark(
      Concordance.Example example,
      List<Word> source,
      List<Word> target,
      WordAligner.Posteriors links) {
    int[] asked =
        IntStream.range(0, source.size())
            .filter(
                i ->
                    source.get(i).start() >= example.sourceStart()
                        && source.get(i).end() <= example.sourceEnd())
            .toArray();
    double place =
        (example.sourceStart() + example.sourceEnd()) / 2.0 / example.pair().source().length();
    double[] linked =
        IntStream.range(0, target.size())
            .mapToDouble(j -> IntStream.of(asked).mapToDouble(i -> links.mean(i, j)).sum())
            .toArray();
    int first =
        IntStream.range(0, linked.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    j -> linked[j] * (1 - Math.abs((j + 0.5) / linked.length - place) / 4)))
            .orElseThrow();
    int last = first;
    if (linked[first] < MIN_LINK) {
      return example;
    }
    double least = Math.max(MIN_LINK, linked[first] / 2);
    while (first > 0
        && linked[first - 1] >= least
        && joins(target.get(first - 1), target.get(first), asked.length)) {
      first--;
    }
    while (last + 1 < linked.length
        && linked[last + 1] >= least
        && joins(target.get(last), target.get(last + 1), asked.length)) {
      last++;
    }
    return new Concordance.Example(
        example.pair(),
        example.sourceStart(),
        example.sourceEnd(),
        target.get(first).start(),
        target.get(last).end());
  }

  /** The translation of one word has no function word inside. */
  private static boolean joins(Word one, Word next, int askedWords) {
    return askedWords > 1 || next.start() - one.end() <= 1;
  }
}
