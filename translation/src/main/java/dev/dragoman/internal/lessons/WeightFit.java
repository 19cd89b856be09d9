package dev.dragoman.internal.lessons;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.store.LessonWeights;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.translation.LanguagePair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the weights under which a base and lessons best predict sentence pairs that neither has
 * seen: each word of a sentence is explained by the words of its translation, as in IBM model 1.
 */
final class WeightFit {
  /**
   * More would predict the site's text better still, but ranks worse: searchers use other words
   * too.
   */
  private static final double[] WEIGHTS = {0.125, 0.25, 0.5, 1, 2, 3};

  private static final double[] HALVES = {5, 10, 20};
  private static final int ROUNDS = 3;
  private static final int MIN_WORDS = 200;
  private static final int MAX_PAIRS = 3000;

  /** The probability of a word that nothing translates. */
  private static final double UNEXPLAINED = 0.01;

  /** What the two packs say of one source word and one target word. */
  private record Link(float baseEvidence, float addedEvidence, float base, float added) {}

  /** A word's evidence in one pack, and the probabilities of the words of its translations. */
  private record Entry(float evidence, Map<String, Float> translations) {}

  /** For each held-out word, its links to the other sentence. */
  private final List<List<Link>> words = new ArrayList<>();

  private WeightFit() {}

  /** The pairs are in the order of the base's languages. */
  static LessonWeights fit(PackFile base, PackFile added, List<Lesson.Pair> heldOut) {
    WeightFit fit = new WeightFit();
    List<Lesson.Pair> pairs = heldOut.subList(0, Math.min(MAX_PAIRS, heldOut.size()));
    LanguagePair languages = base.info().pair();
    fit.link(base.table(languages.first()), added.table(languages.first()), pairs);
    fit.link(
        base.table(languages.second()),
        added.table(languages.second()),
        pairs.stream().map(Lesson.Pair::reversed).toList());
    return fit.words.size() < MIN_WORDS ? LessonWeights.USUAL : fit.search();
  }

  private void link(StoredTable base, StoredTable added, List<Lesson.Pair> pairs) {
    Map<String, List<Entry>> entries = new HashMap<>();
    Set<String> counted = new HashSet<>();
    for (Lesson.Pair pair : pairs) {
      List<List<Entry>> sources =
          keys(pair.first(), base.source()).stream()
              .map(
                  key ->
                      entries.computeIfAbsent(
                          key, unused -> List.of(entry(base, key), entry(added, key))))
              .toList();
      for (String target : keys(pair.second(), base.target())) {
        List<Link> links =
            sources.stream()
                .map(
                    both ->
                        new Link(
                            both.get(0).evidence,
                            both.get(1).evidence,
                            both.get(0).translations.getOrDefault(target, 0f),
                            both.get(1).translations.getOrDefault(target, 0f)))
                .filter(link -> link.base + link.added > 0)
                .toList();
        // People ask for rare words as much as for common ones, so each counts once.
        if (!links.isEmpty() && counted.add(target)) {
          words.add(links);
        }
      }
    }
  }

  private static List<String> keys(String text, Language language) {
    return WordSplitter.of(language).contentWords(text).stream().map(Word::key).distinct().toList();
  }

  private static Entry entry(StoredTable table, String key) {
    int id = table.idOf(key);
    Map<String, Float> translations = new HashMap<>();
    if (id >= 0) {
      for (StoredRow row : table.storedRows(id)) {
        translations.put(table.reversed().key(row.target()), row.scores().forward());
      }
    }
    return new Entry(table.evidence(key), translations);
  }

  /** Tries the steps for one number at a time. */
  private LessonWeights search() {
    double[] best = LessonWeights.USUAL.toArray();
    double highest = logLikelihood(LessonWeights.USUAL);
    for (int turn = 0; turn < ROUNDS * best.length; turn++) {
      for (double step : turn % best.length == best.length - 1 ? HALVES : WEIGHTS) {
        double[] tried = best.clone();
        tried[turn % best.length] = step;
        double likelihood = logLikelihood(LessonWeights.fromArray(tried));
        if (likelihood > highest) {
          highest = likelihood;
          best = tried;
        }
      }
    }
    return LessonWeights.fromArray(best);
  }

  private double logLikelihood(LessonWeights weights) {
    double sum = 0;
    for (List<Link> links : words) {
      double probability = UNEXPLAINED;
      for (Link link : links) {
        double share = weights.of(link.baseEvidence, link.addedEvidence);
        probability += share * link.added + (1 - share) * link.base;
      }
      sum += StrictMath.log(probability);
    }
    return sum;
  }
}
