package dev.dragoman.internal.variants;

import java.util.ArrayList;
import java.util.List;

/** A Japanese word may be written in either kana, and a foreign v with ヴ or as a b. */
public final class KanaSpellings {
  private static final int TO_KATAKANA = 'ァ' - 'ぁ';
  private static final List<String> WITH_V = List.of("ヴァ", "ヴィ", "ヴェ", "ヴォ", "ヴ");
  private static final List<String> WITH_B = List.of("バ", "ビ", "ベ", "ボ", "ブ");

  /** In a shorter word, a v for a b makes another word too often: ベスト, ヴェスト. */
  private static final int MIN_WITH_V = 4;

  private KanaSpellings() {}

  public static boolean isKana(String text) {
    return text.chars().allMatch(c -> (c >= 'ぁ' && c <= 'ゖ') || (c >= 'ァ' && c <= 'ヶ') || c == 'ー');
  }

  public static String katakana(String kana) {
    return shift(kana, 'ぁ', 'ゖ', TO_KATAKANA);
  }

  /** All spellings of a word in kana, its own among them. */
  public static List<String> of(String kana) {
    String katakana = katakana(kana);
    List<String> found =
        new ArrayList<>(List.of(katakana, shift(katakana, 'ァ', 'ヶ', -TO_KATAKANA)));
    String withB = katakana;
    for (int i = 0; i < WITH_V.size(); i++) {
      withB = withB.replace(WITH_V.get(i), WITH_B.get(i));
      if (katakana.length() >= MIN_WITH_V) {
        found.add(katakana.replace(WITH_B.get(i), WITH_V.get(i)));
      }
    }
    found.add(withB);
    return found.stream().distinct().toList();
  }

  private static String shift(String text, char first, char last, int by) {
    StringBuilder shifted = new StringBuilder();
    text.chars().forEach(c -> shifted.append((char) (c >= first && c <= last ? c + by : c)));
    return shifted.toString();
  }
}
