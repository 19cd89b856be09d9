package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the words to leave out of a query whose required words together find nothing. */
public final class Relaxation {
  /** Each try is a search, so only so many words are tried alone, and so many left out together. */
  private static final int MAX_WORDS = 4;

  /** The languages that name a thing first, and then describe it. */
  private static final Set<String> HEAD_FIRST =
      Set.of("ar", "ca", "es", "fa", "fr", "gl", "he", "id", "it", "pt", "ro", "th", "vi");

  private static final Set<String> CONJUNCTIONS =
      Set.of("and", "or", "und", "oder", "et", "ou", "y", "e", "o", "och", "og", "и", "или");

  private Relaxation() {}

  /** Whether a word may be left out at all. */
  static boolean isDispensable(SourceWord word) {
    return word.use.plainText()
        && !word.use.hasOperator()
        && !word.literal
        && !word.doubtful
        && word.negation == null;
  }

  /** The words and parts that describe the thing asked for, the least surely translated first. */
  static List<String> dispensable(List<SourceWord> words, String text, Language language) {
    SourceWord head = headOf(words, text, language);
    Map<String, Double> sureness = new LinkedHashMap<>();
    for (SourceWord word : words.stream().filter(Relaxation::isDispensable).toList()) {
      List<Map.Entry<String, Double>> own = List.copyOf(word.sureness().entrySet());
      // Of a compound, the last part names the thing.
      own.subList(0, word.equals(head) ? Math.max(0, own.size() - 2) : own.size())
          .forEach(each -> sureness.putIfAbsent(each.getKey(), each.getValue()));
    }
    return sureness.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The word that names the thing: the first in some languages, and else the last before a
   * preposition.
   */
  private static @Nullable SourceWord headOf(
      List<SourceWord> words, String text, Language language) {
    Set<String> beforePreposition = new HashSet<>();
    for (Word word : WordSplitter.of(language).split(text)) {
      if (word.content()) {
        beforePreposition.add(word.key());
      } else if (!beforePreposition.isEmpty()
          && !CONJUNCTIONS.contains(word.text().toLowerCase(Locale.ROOT))
          && !Scripts.isUnspaced(word.text().charAt(0))) {
        break;
      }
    }
    // A word that no pack has is likelier a brand or a slip than the thing.
    List<SourceWord> named =
        words.stream()
            .filter(
                word ->
                    isDispensable(word)
                        && word.groups().anyMatch(group -> group.arc().isKnown())
                        && (beforePreposition.contains(word.word.key())
                            || Scripts.isUnspaced(word.word.key().charAt(0))))
            .toList();
    return named.isEmpty()
        ? null
        : named.get(HEAD_FIRST.contains(language.code()) ? 0 : named.size() - 1);
  }

  /** Tells whether the query finds anything without some words. */
  public interface Search {
    boolean findsWithout(Set<String> words) throws IOException;
  }

  /**
   * The fewest and least sure words without which something is found; none if that is so already,
   * or if nothing helps.
   *
   * @param dispensable the words that may be left out, the least sure first
   */
  public static Set<String> choose(List<String> dispensable, Search search) throws IOException {
    if (dispensable.isEmpty() || search.findsWithout(Set.of())) {
      return Set.of();
    }
    List<String> words = dispensable.subList(0, Math.min(MAX_WORDS, dispensable.size()));
    List<Set<String>> tries = new ArrayList<>();
    words.forEach(word -> tries.add(Set.of(word)));
    IntStream.rangeClosed(2, words.size())
        .forEach(count -> tries.add(Set.copyOf(words.subList(0, count))));
    for (Set<String> leftOut : tries) {
      if (search.findsWithout(leftOut)) {
        return leftOut;
      }
    }
    return Set.of();
  }
}
