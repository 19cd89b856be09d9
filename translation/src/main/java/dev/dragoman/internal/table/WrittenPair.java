package dev.dragoman.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** How the two sides of a translation were written, with a share of its evidence. */
record WrittenPair(String first, String second, float share) {
  /** Enough for the twelve forms a side that format 1 has. */
  private static final int MAX_PAIRS = 24;

  private static final float MIN_SHARE = 0.005f;

  /** Adds up the pairs that differ at most in case, and gives the commonest, with shares of 1. */
  static List<WrittenPair> merge(List<WrittenPair> pairs) {
    if (pairs.size() == 1) {
      return List.of(new WrittenPair(pairs.get(0).first, pairs.get(0).second, 1));
    }
    Map<String, String> firsts = usualCase(pairs, WrittenPair::first);
    Map<String, String> seconds = usualCase(pairs, WrittenPair::second);
    Map<List<String>, Float> sums = new LinkedHashMap<>();
    for (WrittenPair pair : pairs) {
      sums.merge(
          List.of(
              firsts.getOrDefault(lower(pair.first), pair.first),
              seconds.getOrDefault(lower(pair.second), pair.second)),
          pair.share + Float.MIN_NORMAL,
          Float::sum);
    }
    float total = sums.values().stream().reduce(0f, Float::sum);
    List<WrittenPair> merged =
        sums.entrySet().stream()
            .map(
                sum ->
                    new WrittenPair(
                        sum.getKey().get(0), sum.getKey().get(1), sum.getValue() / total))
            .sorted(Comparator.comparingDouble(pair -> -pair.share))
            .limit(MAX_PAIRS)
            .toList();
    return merged.stream().filter(pair -> pair.share >= MIN_SHARE * merged.get(0).share).toList();
  }

  private static Map<String, String> usualCase(
      List<WrittenPair> pairs, Function<WrittenPair, String> side) {
    Map<String, Float> sums = new TreeMap<>(Comparator.reverseOrder());
    pairs.forEach(pair -> sums.merge(side.apply(pair), pair.share, Float::sum));
    Map<String, String> usual = new HashMap<>();
    sums.forEach(
        (form, sum) ->
            usual.merge(
                lower(form), form, (old, next) -> sum > sums.getOrDefault(old, 0f) ? next : old));
    return usual;
  }

  private static String lower(String form) {
    return form.toLowerCase(Locale.ROOT);
  }
}
