package dev.dragoman.internal.learning;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that a site gives away by a shared key, such as a path. A kind of key is believed only
 * if the lengths of the pages that it pairs go together, as those of translations do, or if their
 * words do. Two languages in one record need no proof.
 */
final class PairingClues {
  private static final int MIN_PAIRS = 5;
  private static final double MIN_CORRELATION = 0.6;
  private static final int WORD_SAMPLE = 200;

  /**
   * The share of pages that fit their partner better than its neighbour, less those that fit it
   * worse.
   */
  private static final double MIN_ADVANTAGE = 0.35;

  /** Two pages by their places in their sites, and the kind of key that they share. */
  record Clue(int first, int second, String kind) {}

  private PairingClues() {}

  /** At most one for each page; the kinds that fit best choose first. */
  static List<Clue> find(Site first, Site second, @Nullable Translator translator) {
    Set<String> kinds = new TreeSet<>();
    first.pages().forEach(page -> kinds.addAll(page.keys().keySet()));
    List<Map.Entry<Double, List<Clue>>> believed = new ArrayList<>();
    for (String kind : kinds) {
      Map<String, Integer> seconds = byKey(second, kind);
      List<Clue> clues =
          byKey(first, kind).entrySet().stream()
              .filter(page -> seconds.containsKey(page.getKey()))
              .map(
                  page ->
                      new Clue(
                          page.getValue(),
                          Objects.requireNonNull(seconds.get(page.getKey())),
                          kind))
              .toList();
      double fit =
          kind.equals(Page.RECORD)
              ? 1
              : clues.size() < MIN_PAIRS ? 0 : correlation(clues, first, second);
      if (fit >= MIN_CORRELATION
          || (translator != null
              && clues.size() >= MIN_PAIRS
              && advantage(clues, first, second, translator) >= MIN_ADVANTAGE)) {
        believed.add(Map.entry(-fit, clues));
      }
    }
    IntSet firsts = new IntOpenHashSet();
    IntSet seconds = new IntOpenHashSet();
    return believed.stream()
        .sorted(Map.Entry.comparingByKey())
        .flatMap(kind -> kind.getValue().stream())
        .filter(
            clue ->
                !firsts.contains(clue.first) && seconds.add(clue.second) && firsts.add(clue.first))
        .toList();
  }

  /** The pages whose key no other page has. */
  private static Map<String, Integer> byKey(Site site, String kind) {
    Map<String, Integer> pages = new TreeMap<>();
    Set<String> shared = new HashSet<>();
    for (int page = 0; page < site.pages().size(); page++) {
      String key = site.pages().get(page).keys().get(kind);
      if (key != null && pages.put(key, page) != null) {
        shared.add(key);
      }
    }
    pages.keySet().removeAll(shared);
    return pages;
  }

  /**
   * Names are too short for their lengths to tell. A neighbour is the hardest rival, since
   * catalogues are sorted.
   */
  private static double advantage(
      List<Clue> clues, Site first, Site second, Translator translator) {
    int count = Math.min(WORD_SAMPLE, clues.size());
    double sum = 0;
    for (long i = 0; i < count; i++) {
      Clue clue = clues.get((int) (i * clues.size() / count));
      List<TranslatedSpan> spans = translator.translate(first.text(first.pages().get(clue.first)));
      sum +=
          Double.compare(
              fit(spans, second, clue.second),
              fit(spans, second, (clue.second + 1) % second.pages().size()));
    }
    // Less one standard error, since a few pairs may win by chance.
    return (sum - Math.sqrt(count)) / count;
  }

  /** The share of both texts' words that a translation links. */
  private static double fit(List<TranslatedSpan> spans, Site site, int page) {
    Set<String> keys =
        WordSplitter.of(site.language()).contentWords(site.text(site.pages().get(page))).stream()
            .map(Word::key)
            .collect(Collectors.toSet());
    return spans.stream()
            .filter(
                span -> span.translations().stream().anyMatch(each -> keys.contains(each.key())))
            .count()
        / (1.0 + spans.size() + keys.size());
  }

  private static double correlation(List<Clue> clues, Site first, Site second) {
    double[] left = centred(clues.stream().map(clue -> first.text(first.pages().get(clue.first))));
    double[] right =
        centred(clues.stream().map(clue -> second.text(second.pages().get(clue.second))));
    return product(left, right)
        / Math.sqrt(product(left, left) * product(right, right) + Double.MIN_NORMAL);
  }

  private static double[] centred(Stream<String> texts) {
    double[] lengths = texts.mapToDouble(text -> Math.log1p(text.length())).toArray();
    double mean = Arrays.stream(lengths).average().orElse(0);
    return Arrays.stream(lengths).map(length -> length - mean).toArray();
  }

  private static double product(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(i -> left[i] * right[i]).sum();
  }
}
