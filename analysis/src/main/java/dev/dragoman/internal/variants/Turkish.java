package dev.dragoman.internal.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The last noun of a Turkish compound has a possessive ending, which the stemmer often leaves on.
 */
final class Turkish {
  private static final String VOWELS = "aıoueiöü";

  /** The vowel of an ending, after each of {@link #VOWELS}. */
  private static final String HIGH = "ııuuiiüü";

  private static final String HARD = "pçtk";
  private static final String SOFT = "bcdğ";

  private Turkish() {}

  /** The singular and plural with that ending, and the bare plural. */
  static List<String> possessives(String text) {
    String noun = text.toLowerCase(Locale.forLanguageTag("tr"));
    int vowel =
        noun.chars()
            .map(VOWELS::indexOf)
            .filter(place -> place >= 0)
            .reduce(-1, (earlier, last) -> last);
    if (vowel < 0) {
      return List.of();
    }
    char last = noun.charAt(noun.length() - 1);
    String plural = noun + (vowel < VOWELS.indexOf('e') ? "lar" : "ler");
    List<String> forms =
        new ArrayList<>(
            List.of(
                noun + (VOWELS.indexOf(last) >= 0 ? "s" : "") + HIGH.charAt(vowel),
                plural,
                plural + (plural.endsWith("lar") ? "ı" : "i")));
    if (HARD.indexOf(last) >= 0) {
      forms.add(
          noun.substring(0, noun.length() - 1)
              + (noun.endsWith("nk") ? 'g' : SOFT.charAt(HARD.indexOf(last)))
              + HIGH.charAt(vowel));
    }
    return forms;
  }
}
