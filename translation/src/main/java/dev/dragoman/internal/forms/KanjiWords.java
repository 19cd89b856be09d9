package dev.dragoman.internal.forms;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.variants.KanaSpellings;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The short words in kanji, which people also write in kana: 猫, 椅子. */
final class KanjiWords {
  private static final int MAX_KANJI = 2;
  private static final int MIN_KANA = 2;
  private static final int MAX_KANA = 4;

  private static final Cache<String, Map<String, String>> BY_PACK =
      Caffeine.newBuilder()
          .softValues()
          .expireAfterAccess(Duration.ofHours(1))
          .executor(Runnable::run)
          .build();

  private KanjiWords() {}

  /** The reading of such a word in katakana; none for any other text. */
  static List<String> readingOf(String text) {
    if (text.length() > MAX_KANJI || !text.chars().allMatch(Character::isIdeographic)) {
      return List.of();
    }
    String reading = Romanizer.reading(text);
    return isReading(reading) ? List.of(reading) : List.of();
  }

  /** The table's commonest word that is read so, if it has one. */
  static List<String> readAs(String kana, TranslationTable table) {
    String word =
        isReading(kana)
            ? BY_PACK
                .get(table.identity(), unused -> byReading(table))
                .get(KanaSpellings.katakana(kana))
            : null;
    return word == null ? List.of() : List.of(word);
  }

  private static boolean isReading(String text) {
    return text.length() >= MIN_KANA
        && text.length() <= MAX_KANA
        && KanaSpellings.isKana(text)
        && text.indexOf('ー') < 0;
  }

  private static Map<String, String> byReading(TranslationTable table) {
    Map<String, Headword> commonest = new HashMap<>();
    Headword word = table.ceiling("一");
    while (word != null && Character.isIdeographic(word.key().charAt(0))) {
      String key = word.key();
      for (String reading : readingOf(key)) {
        commonest.merge(
            reading, word, (one, other) -> one.evidence() >= other.evidence() ? one : other);
      }
      // Skips all longer words that begin alike.
      word =
          table.ceiling(
              key.codePointCount(0, key.length()) < MAX_KANJI
                  ? key + '\0'
                  : key.substring(0, key.offsetByCodePoints(0, MAX_KANJI))
                      + Character.toString(Character.MAX_CODE_POINT));
    }
    Map<String, String> keys = new HashMap<>();
    commonest.forEach((reading, each) -> keys.put(reading, each.key()));
    return keys;
  }
}
