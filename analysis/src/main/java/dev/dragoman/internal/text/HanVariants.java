package dev.dragoman.internal.text;

import com.ibm.icu.text.Transliterator;
import dev.dragoman.analysis.Language;
import java.util.Map;
import java.util.stream.Collectors;

/** Respells Han characters between Chinese and Japanese, which simplified them differently. */
public final class HanVariants {
  private static final Map<Integer, Integer> OLD_KANJI =
      WordLists.words("old-kanji.txt").stream()
          .collect(
              Collectors.toUnmodifiableMap(
                  pair -> pair.codePointAt(1),
                  pair -> pair.codePointAt(0),
                  (first, later) -> first));

  private HanVariants() {}

  /**
   * The word in traditional characters, which the analyzers of both languages fold. Thread-safe.
   */
  public static String traditional(String word, Language from) {
    return switch (from.code()) {
      case "ja" ->
          word.codePoints()
              .map(c -> OLD_KANJI.getOrDefault(c, c))
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      case "zh" -> Transform.apply(word);
      default -> word;
    };
  }

  /** Loads ICU's rules on first use. */
  private static final class Transform {
    private static final Transliterator TO_TRADITIONAL =
        Transliterator.getInstance("Simplified-Traditional");

    static synchronized String apply(String word) {
      return TO_TRADITIONAL.transliterate(word);
    }
  }
}
