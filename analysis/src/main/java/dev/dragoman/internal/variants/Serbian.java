package dev.dragoman.internal.variants;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/**
 * Serbian has two scripts, with one Latin spelling for each Cyrillic letter, and no stemmer here.
 */
final class Serbian {
  private static final String CYRILLIC = "љњџабвгдђежзијклмнопрстћуфхцчш";
  private static final List<String> LATIN =
      List.of("lj nj dž a b v g d đ e ž z i j k l m n o p r s t ć u f h c č š".split(" "));
  private static final List<String> ENDINGS =
      List.of("a", "o", "e", "i", "u", "om", "em", "ima", "ama");
  private static final int MIN_STEM = 3;

  private Serbian() {}

  static String inOtherScript(String text) {
    String lower = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    String latin = toLatin(lower);
    if (!latin.equals(lower)) {
      return latin;
    }
    // The pairs of letters come first.
    for (int i = 0; i < LATIN.size(); i++) {
      lower = lower.replace(LATIN.get(i), CYRILLIC.substring(i, i + 1));
    }
    return lower;
  }

  private static String toLatin(String lower) {
    StringBuilder latin = new StringBuilder();
    lower
        .chars()
        .forEach(
            c ->
                latin.append(
                    CYRILLIC.indexOf(c) < 0
                        ? Character.toString(c)
                        : LATIN.get(CYRILLIC.indexOf(c))));
    return latin.toString();
  }

  /** A word with each of the usual case endings, in Latin letters. */
  static List<String> cases(String word) {
    String stem = toLatin(word.toLowerCase(Locale.ROOT)).replaceFirst("[aeio]$", "");
    return stem.length() < MIN_STEM || !stem.chars().allMatch(Character::isLetter)
        ? List.of()
        : ENDINGS.stream().map(ending -> stem + ending).toList();
  }
}
