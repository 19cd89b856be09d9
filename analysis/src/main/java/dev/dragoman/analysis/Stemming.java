package dev.dragoman.analysis;

import dev.dragoman.internal.text.WordLists;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.ar.ArabicStemFilter;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.en.EnglishPossessiveFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;

/**
 * The stemming chains of the main languages. Accents are folded before the stemmer, so that a word
 * typed without them gets the same stem; the few accents that a stemmer's rules depend on are then
 * put back.
 */
final class Stemming {
  private static final Map<String, String> ENGLISH_BASE_FORMS = readBaseForms();
  private static final Pattern RUSSIAN_STRESS = Pattern.compile("[\\u0300\\u0301]");

  private static final Pattern HEBREW_POINTS = Pattern.compile("[\\p{Mn}\"'׳״]");
  private static final Pattern EARLY_TONE =
      Pattern.compile("([ou])([\\u0300\\u0301\\u0303\\u0309\\u0323])([aey])$");
  private static final Affixes HEBREW = new Affixes("he");
  private static final Affixes POLISH = new Affixes("pl");
  private static final Affixes UKRAINIAN = new Affixes("uk");

  private Stemming() {}

  static TokenStream english(TokenStream in) {
    TokenStream words = new EnglishPossessiveFilter(new ASCIIFoldingFilter(in));
    words = new RewriteFilter(words, word -> ENGLISH_BASE_FORMS.getOrDefault(word, word));
    return new SnowballFilter(words, "English");
  }

  static TokenStream german(TokenStream in) {
    return new SnowballFilter(new GermanNormalizationFilter(new ASCIIFoldingFilter(in)), "German");
  }

  static TokenStream spanish(TokenStream in) {
    TokenStream words = replaceEnding(new ASCIIFoldingFilter(in), "cion", "ción");
    // Without their accent, the endings -ía and -ió leave an i behind.
    return replaceEnding(new SnowballFilter(words, "Spanish"), "i", "");
  }

  static TokenStream french(TokenStream in) {
    TokenStream words =
        replaceEnding(
            new ASCIIFoldingFilter(in),
            "ee",
            "ée",
            "ees",
            "ées",
            "iere",
            "ière",
            "ieres",
            "ières",
            "erent",
            "èrent");
    return new SnowballFilter(words, "French");
  }

  static TokenStream russian(TokenStream in) {
    TokenStream words =
        new RewriteFilter(
            in, word -> RUSSIAN_STRESS.matcher(word).replaceAll("").replace('ё', 'е'));
    return new SnowballFilter(words, "Russian");
  }

  static TokenStream polish(TokenStream in) {
    return new RewriteFilter(new ASCIIFoldingFilter(in), POLISH::stem);
  }

  static TokenStream ukrainian(TokenStream in) {
    return new RewriteFilter(
        in,
        word ->
            UKRAINIAN.stem(
                RUSSIAN_STRESS
                    .matcher(word)
                    .replaceAll("")
                    .replace('ґ', 'г')
                    .replace('’', '\'')
                    .replace('ʼ', '\'')));
  }

  static TokenStream hebrew(TokenStream in) {
    return new RewriteFilter(
        in,
        word ->
            HEBREW.stem(
                HEBREW_POINTS
                    .matcher(word)
                    .replaceAll("")
                    .replace('ך', 'כ')
                    .replace('ם', 'מ')
                    .replace('ן', 'נ')
                    .replace('ף', 'פ')
                    .replace('ץ', 'צ')));
  }

  /** Words do not inflect, but a tone may stand on either vowel: hòa and hoà are one word. */
  static TokenStream vietnamese(TokenStream in) {
    return new RewriteFilter(
        in,
        word ->
            Normalizer.normalize(
                EARLY_TONE
                    .matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                    .replaceFirst("$1$3$2"),
                Normalizer.Form.NFC));
  }

  static TokenStream arabic(TokenStream in) {
    return new ArabicStemFilter(new ArabicNormalizationFilter(in));
  }

  /**
   * Takes endings and their replacements in turn, and leaves words with a very short stem alone.
   */
  private static TokenStream replaceEnding(TokenStream in, String... rules) {
    return new RewriteFilter(
        in,
        word -> {
          for (int i = 0; i < rules.length; i += 2) {
            int stem = word.length() - rules[i].length();
            if (stem >= 3 && word.endsWith(rules[i])) {
              return word.substring(0, stem) + rules[i + 1];
            }
          }
          return word;
        });
  }

  private static Map<String, String> readBaseForms() {
    Map<String, String> baseForms = new HashMap<>();
    for (List<String> forms : WordLists.lines("irregular-forms-en.txt")) {
      forms.forEach(form -> baseForms.put(form, forms.get(0)));
    }
    return Map.copyOf(baseForms);
  }
}
