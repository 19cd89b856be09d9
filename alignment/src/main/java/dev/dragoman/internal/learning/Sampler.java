package dev.dragoman.internal.learning;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.WORTH_AGAIN;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.WORTH_KNOWN;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the sentences whose translations will teach most: those with many words that the site
 * uses on many pages, and that the sample has not yet shown often enough.
 */
public final class Sampler {
  // Set on the learn benchmark, where none of them is sensitive.

  private static final double TITLE = 2;
  private static final double ASKED = 4;

  /** Added to a length, so that the sample is not single words without context. */
  private static final int OVERHEAD = 10;

  private static final int MAX_LENGTH = 1000;
  private static final int MIN_NEAR_COPY_WORDS = 4;
  private static final Pattern ABBREVIATIONS =
      Pattern.compile("(?:[\\p{IsLatin}\\p{IsCyrillic}\\d]{1,5}\\.[\\s,;)]*+)++");

  /**
   * A sentence or paragraph, on one line, the first page that has it, and how often the site has
   * it.
   */
  public record Unit(String text, String page, boolean title, int copies) {}

  private record Option(Unit unit, int order, List<String> keys, double gain) {}

  private final Site site;
  private final Map<String, Double> worth = new HashMap<>();

  /**
   * Prepares to sample a site.
   *
   * @param translator from the site's language; null if there is no pack
   * @param queries what people search for, in either language
   */
  public Sampler(Site site, @Nullable Translator translator, List<String> queries) {
    this.site = site;
    site.words()
        .forEach(
            (key, count) ->
                worth.put(
                    key,
                    count.pages()
                        * (translator != null && translator.table().evidence(key) > 0
                            ? WORTH_KNOWN
                            : 1)));
    demand(site.language(), translator, queries)
        .forEach((key, factor) -> worth.computeIfPresent(key, (unused, value) -> value * factor));
  }

  /** For the keys of a site's language that queries ask for, how many times more they are worth. */
  public static Map<String, Double> demand(
      Language language, @Nullable Translator translator, List<String> queries) {
    Map<String, Double> asked = new HashMap<>();
    for (String query : queries) {
      WordSplitter.of(language)
          .contentWords(query)
          .forEach(word -> asked.merge(word.key(), 1.0, Double::sum));
      if (translator != null) {
        for (TranslatedSpan span : translator.reversed().translate(query)) {
          span.translations()
              .forEach(
                  translation ->
                      asked.merge(translation.key(), (double) translation.weight(), Double::sum));
        }
      }
    }
    asked.replaceAll((key, count) -> 1 + ASKED * Math.log1p(count));
    return asked;
  }

  /** The best units that fit the budget, the best first. */
  public List<Unit> choose(List<Unit> units, long characters) {
    Map<String, Double> left = new HashMap<>(worth);
    PriorityQueue<Option> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble((Option option) -> -option.gain)
                .thenComparingInt(Option::order));
    for (Unit unit : units) {
      List<String> keys =
          WordSplitter.of(site.language()).contentWords(unit.text).stream()
              .map(Word::key)
              .filter(worth::containsKey)
              .distinct()
              .toList();
      if (!keys.isEmpty() && unit.text.length() <= MAX_LENGTH && !isFragment(unit)) {
        queue.add(new Option(unit, queue.size(), keys, gain(unit, keys, left)));
      }
    }
    List<Unit> chosen = new ArrayList<>();
    Set<Set<String>> outlines = new HashSet<>();
    long room = characters;
    // Gains only fall, so an option whose gain is still what it was is the best.
    for (Option best; (best = queue.poll()) != null; ) {
      // Services charge for the line end too.
      int cost = best.unit.text.length() + 1;
      double gain = gain(best.unit, best.keys, left);
      if (cost <= room && gain < best.gain) {
        queue.add(new Option(best.unit, best.order, best.keys, gain));
      } else if (cost <= room && Collections.disjoint(outlines, outlinesOf(best.keys))) {
        outlines.addAll(outlinesOf(best.keys));
        chosen.add(best.unit);
        room -= cost;
        best.keys.forEach(
            key -> left.computeIfPresent(key, (unused, value) -> value * WORTH_AGAIN));
      }
    }
    return chosen;
  }

  /** An abbreviation that was taken for a sentence, or what is left of a sentence after one. */
  private boolean isFragment(Unit unit) {
    return ABBREVIATIONS.matcher(unit.text).matches()
        || (!unit.title
            && unit.text.endsWith(".")
            && WordSplitter.of(site.language()).split(unit.text).size() == 1);
  }

  /** Near copies share one of these: a text's words, and those of a long one less any one. */
  private static List<Set<String>> outlinesOf(List<String> keys) {
    List<Set<String>> outlines = new ArrayList<>(List.of(Set.copyOf(keys)));
    for (int i = 0; keys.size() >= MIN_NEAR_COPY_WORDS && i < keys.size(); i++) {
      List<String> rest = new ArrayList<>(keys);
      rest.remove(i);
      outlines.add(Set.copyOf(rest));
    }
    return outlines;
  }

  private static double gain(Unit unit, List<String> keys, Map<String, Double> left) {
    return (unit.title ? TITLE : 1)
        * keys.stream().mapToDouble(key -> left.getOrDefault(key, 0.0)).sum()
        / (unit.text.length() + OVERHEAD);
  }
}
