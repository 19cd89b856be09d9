package dev.dragoman.internal.free;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.wordalign.LinkCounts;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The entries that follow from dictionaries through third languages. Words are joined as written,
 * since a stem would join strangers. A wrong sense rarely comes by two ways, so agreement counts.
 */
record Triangulation(List<Route> routes) implements Dictionary {
  private static final int MAX_ENTRY_LENGTH = 40;
  private static final double MIN_WEIGHT = 0.05;

  private static final double AGREEMENT = 0.7;

  /** The dictionaries from a third language into the pair's first, and into its second. */
  record Route(
      Language via, List<Dictionary> toFirst, List<Dictionary> toSecond, boolean firstIsSmaller) {}

  @Override
  public String name() {
    return "dictionaries through "
        + routes.stream().map(route -> route.via.code()).collect(Collectors.joining(", "));
  }

  @Override
  public Credit read(LanguagePair pair, Entries entries, Reporter reporter) throws IOException {
    Join join = new Join();
    for (Route route : routes) {
      List<Map<String, Map<Integer, Float>>> legs = List.of(new TreeMap<>(), new TreeMap<>());
      int smaller = route.firstIsSmaller ? 0 : 1;
      for (int side : new int[] {smaller, 1 - smaller}) {
        for (Dictionary dictionary : side == 0 ? route.toFirst : route.toSecond) {
          join.load(
              dictionary,
              new LanguagePair(route.via, pair.languages().get(side)),
              legs.get(side),
              side == smaller ? pivot -> true : legs.get(smaller)::containsKey);
        }
      }
      legs.get(0)
          .forEach((pivot, firsts) -> join.add(firsts, legs.get(1).getOrDefault(pivot, Map.of())));
    }
    join.addTo(entries);
    return new Credit("one of the " + name(), Licences.NOT_STATED, join.licences);
  }

  private static final class Join {
    private final Map<String, String> licences = new TreeMap<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<String> words = new ArrayList<>();
    private final LinkCounts weights = new LinkCounts();
    private final LinkCounts ways = new LinkCounts();

    void load(
        Dictionary dictionary,
        LanguagePair leg,
        Map<String, Map<Integer, Float>> into,
        Predicate<String> wanted)
        throws IOException {
      licences.put(
          dictionary.name(),
          dictionary
              .read(
                  leg,
                  (pivot, word, weight, line) -> {
                    String key =
                        Math.max(pivot.length(), word.length()) > MAX_ENTRY_LENGTH
                            ? ""
                            : keyOf(pivot, leg.first());
                    if (!key.isEmpty() && wanted.test(key)) {
                      int id =
                          ids.computeIfAbsent(
                              withoutTo(word, leg.second()),
                              text -> {
                                words.add(text);
                                return words.size() - 1;
                              });
                      into.computeIfAbsent(key, unused -> new HashMap<>(4))
                          .merge(id, weight, Float::sum);
                    }
                  },
                  Reporter.SILENT)
              .licence());
    }

    /** Han characters have variants, which the analysis folds. */
    private static String keyOf(String pivot, Language language) {
      Phrase folded =
          !pivot.isEmpty() && Character.isIdeographic(pivot.codePointAt(0))
              ? Phrase.of(pivot, language)
              : null;
      return folded != null ? folded.key() : withoutTo(pivot, language).toLowerCase(Locale.ROOT);
    }

    private static String withoutTo(String word, Language language) {
      return language.equals(Language.ENGLISH) && word.startsWith("to ") ? word.substring(3) : word;
    }

    /** The more translations a pivot word has, the less each pair of them is to be believed. */
    void add(Map<Integer, Float> firsts, Map<Integer, Float> seconds) {
      double all = Math.max(1, sum(firsts)) * Math.max(1, sum(seconds));
      firsts.forEach(
          (first, left) ->
              seconds.forEach(
                  (second, right) -> {
                    double weight = left * right / all;
                    if (weight >= MIN_WEIGHT / 10) {
                      weights.add(first, second, weight);
                      ways.add(first, second, 1);
                    }
                  }));
    }

    private static double sum(Map<Integer, Float> weights) {
      return weights.values().stream().mapToDouble(Float::doubleValue).sum();
    }

    void addTo(Entries entries) throws IOException {
      weights.forEach(
          (first, second, sum) -> {
            double weight = sum * StrictMath.pow(ways.get(first, second), AGREEMENT);
            if (weight >= MIN_WEIGHT) {
              entries.add(words.get(first), words.get(second), (float) weight, 0);
            }
          });
    }
  }
}
