package dev.dragoman.internal.digest;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.DIGEST_AGAIN;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.DIGEST_LENGTH;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.DIGEST_RANK;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.DIGEST_SAME;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses sentences greedily, each for the query's words that it has and less for those that
 * earlier ones had, as Utiyama et al. (2004) cover a vocabulary.
 */
public final class Digest {

  private static final int MIN_WORDS = 6;
  private static final int MAX_EXAMINED = 40;

  /** A word of the query: for each language, the ways to write it with their weights. */
  public record QueryWord(Map<Language, Map<String, Double>> translations) {}

  /**
   * A hit's text.
   *
   * @param weight its score as a share of the best hit's
   */
  public record Hit(String id, Language language, String text, double weight) {}

  /** A sentence of a hit. */
  public record Line(Hit hit, String text) {}

  private record Scored(Line line, double[] covers, int length) {}

  private Digest() {}

  /**
   * Up to so many sentences, the best first.
   *
   * @param meaning a sentence's keys in the asker's language, by which repeats are told across
   *     languages
   */
  public static List<Line> of(
      List<Hit> hits, List<QueryWord> query, int count, Function<Line, Set<String>> meaning) {
    List<Scored> open = new ArrayList<>();
    Map<Language, List<Map<List<String>, Double>>> keys = new HashMap<>();
    for (Hit hit : hits) {
      WorkLimit.check();
      List<Map<List<String>, Double>> own =
          keys.computeIfAbsent(
              hit.language,
              language -> query.stream().map(word -> keysOf(word, language)).toList());
      new SentenceSplitter(hit.language)
          .split(hit.text)
          .forEach(sentence -> open.add(score(new Line(hit, sentence.text()), own)));
    }
    double meanLength = open.stream().mapToInt(Scored::length).average().orElse(1);
    double[] worth =
        IntStream.range(0, query.size())
            .mapToDouble(
                word ->
                    Math.log(
                        1
                            + open.size()
                                / (0.5
                                    + open.stream().mapToDouble(each -> each.covers[word]).sum())))
            .toArray();
    ToDoubleFunction<Scored> gain =
        each ->
            IntStream.range(0, worth.length)
                    .mapToDouble(word -> worth[word] * each.covers[word])
                    .sum()
                * Math.pow(each.line.hit.weight, DIGEST_RANK)
                / (1 - DIGEST_LENGTH + DIGEST_LENGTH * Math.max(0.5, each.length / meanLength));
    // A heading repeats the query, and answers nothing.
    boolean sentences = open.stream().anyMatch(each -> each.length >= MIN_WORDS);
    open.removeIf(
        each ->
            !(gain.applyAsDouble(each) > 0)
                || (sentences
                    && each.length < MIN_WORDS
                    && Character.isLetter(each.line.text.charAt(each.line.text.length() - 1))));
    List<Line> chosen = new ArrayList<>();
    List<Set<String>> said = new ArrayList<>();
    for (int examined = 0;
        chosen.size() < count && !open.isEmpty() && examined < count + MAX_EXAMINED;
        examined++) {
      Scored best = Collections.max(open, Comparator.comparingDouble(gain));
      open.remove(best);
      Set<String> own = meaning.apply(best.line);
      if (said.stream()
          .noneMatch(
              other ->
                  2.0 * own.stream().filter(other::contains).count()
                      > DIGEST_SAME * (own.size() + other.size()))) {
        chosen.add(best.line);
        said.add(own);
        Arrays.setAll(worth, word -> worth[word] * (1 - (1 - DIGEST_AGAIN) * best.covers[word]));
      }
    }
    return chosen;
  }

  private static Map<List<String>, Double> keysOf(QueryWord word, Language language) {
    Map<List<String>, Double> keys = new HashMap<>();
    word.translations
        .getOrDefault(language, Map.of())
        .forEach(
            (text, weight) -> {
              keys.merge(
                  WordSplitter.of(language).contentWords(text).stream().map(Word::key).toList(),
                  weight,
                  Math::max);
              // A compound is reported as its index term, which is a key already.
              keys.merge(List.of(text), weight, Math::max);
            });
    keys.remove(List.of());
    return keys;
  }

  private static Scored score(Line line, List<Map<List<String>, Double>> query) {
    List<String> words =
        WordSplitter.of(line.hit.language).contentWords(line.text).stream().map(Word::key).toList();
    Set<String> held = new HashSet<>(words);
    Predicate<String> has =
        key ->
            held.contains(key)
                || (Scripts.isUnspaced(key.codePointAt(0)) && line.text.contains(key));
    return new Scored(
        line,
        query.stream()
            .mapToDouble(
                ways ->
                    ways.entrySet().stream()
                        .filter(way -> way.getKey().stream().allMatch(has))
                        .mapToDouble(way -> Math.sqrt(way.getValue()))
                        .max()
                        .orElse(0))
            .toArray(),
        words.size());
  }
}
