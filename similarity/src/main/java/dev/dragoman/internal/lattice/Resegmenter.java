package dev.dragoman.internal.lattice;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.SEGMENTERS_VOTE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SEGMENT_COST;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.io.WorkLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lets the pack's words vote on where a segmenter has cut Chinese or Japanese. It takes the cut
 * with the fewest and best attested words, and the segmenter's own count for more.
 */
final class Resegmenter {
  private static final int MAX_WORD = 12;
  private static final int MAX_RUN = 64;

  private Resegmenter() {}

  static List<Word> apply(List<Word> words, ToDoubleFunction<String> evidence) {
    List<Word> all = new ArrayList<>();
    for (int first = 0, end; first < words.size(); first = end) {
      Character.UnicodeScript script = scriptOf(words.get(first));
      for (end = first + 1;
          script != null
              && end < words.size()
              && scriptOf(words.get(end)) == script
              && words.get(end).start() == words.get(end - 1).end()
              && words.get(end).end() - words.get(first).start() <= MAX_RUN; ) {
        end++;
      }
      WorkLimit.check();
      all.addAll(
          end - first == 1
              ? words.subList(first, end)
              : recut(words.subList(first, end), script == Character.UnicodeScript.HAN, evidence));
    }
    return all;
  }

  /**
   * Han or katakana for a word that is all in that script; else null. A katakana particle beside
   * another such word is only a piece of an unknown or unfinished one.
   */
  private static Character.@Nullable UnicodeScript scriptOf(Word word) {
    if (word.text().chars().allMatch(c -> (c >= 'ァ' && c <= 'ヺ') || c == 'ー')) {
      return Character.UnicodeScript.KATAKANA;
    }
    return word.content()
            && word.key().length() == word.text().length()
            && word.key().chars().allMatch(Character::isIdeographic)
        ? Character.UnicodeScript.HAN
        : null;
  }

  private static List<Word> recut(List<Word> own, boolean han, ToDoubleFunction<String> evidence) {
    String typed = own.stream().map(Word::text).collect(Collectors.joining());
    String keys = han ? own.stream().map(Word::key).collect(Collectors.joining()) : typed;
    int offset = own.get(0).start();
    NavigableMap<Integer, Word> ownAt = new TreeMap<>();
    own.forEach(word -> ownAt.put(word.start() - offset, word));
    double[] costs = new double[keys.length() + 1];
    Word[] last = new Word[costs.length];
    Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
    for (int start = 0; start < keys.length(); start++) {
      Word cut = ownAt.get(start);
      for (int end = start + 1;
          end <= keys.length() && costs[start] < Double.POSITIVE_INFINITY;
          end++) {
        boolean same = cut != null && cut.end() - offset == end;
        String key = same && cut != null ? cut.key() : keyOf(keys.substring(start, end));
        double seen =
            same || (end - start <= MAX_WORD && end - start >= (han ? 1 : 2))
                ? evidence.applyAsDouble(key)
                : 0;
        double cost =
            costs[start]
                + (seen > 0
                    ? SEGMENT_COST - Math.log1p(seen) - (same ? SEGMENTERS_VOTE : 0)
                    : 2 * SEGMENT_COST);
        if ((same || seen > 0) && cost < costs[end]) {
          costs[end] = cost;
          last[end] =
              new Word(typed.substring(start, end), key, offset + start, offset + end, true);
        }
      }
    }
    List<Word> words = new ArrayList<>();
    for (int end = keys.length(); end > 0; end = last[end].start() - offset) {
      Word word = last[end];
      Collection<Word> inside = ownAt.subMap(word.start() - offset, end).values();
      // Whole words of the segmenter's that the pack has stay words, and together make a phrase.
      boolean phrase =
          ownAt.containsKey(word.start() - offset)
              && (end == keys.length() || ownAt.containsKey(end))
              && inside.stream()
                  .allMatch(
                      each ->
                          each.text().length() > (han ? 1 : 2)
                              && evidence.applyAsDouble(each.key()) > 0);
      words.addAll(0, phrase ? inside : List.of(word));
    }
    return han ? joinUnknown(words, evidence) : words;
  }

  /**
   * A lone character that the pack lacks is no word to search for, but the end of an unknown one.
   */
  private static List<Word> joinUnknown(List<Word> words, ToDoubleFunction<String> evidence) {
    List<Word> joined = new ArrayList<>();
    for (Word word : words) {
      Word before = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (before != null
          && before.key().length() == 2
          && word.key().length() == 1
          && evidence.applyAsDouble(before.key()) + evidence.applyAsDouble(word.key()) == 0) {
        joined.set(
            joined.size() - 1,
            new Word(
                before.text() + word.text(),
                before.key() + word.key(),
                before.start(),
                word.end(),
                true));
      } else {
        joined.add(word);
      }
    }
    return joined;
  }

  /** As in the pack's keys, a long katakana word loses its final mark of length. */
  private static String keyOf(String text) {
    return text.length() >= 4 && text.endsWith("ー") ? text.substring(0, text.length() - 1) : text;
  }
}
