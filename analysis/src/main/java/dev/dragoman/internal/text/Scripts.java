package dev.dragoman.internal.text;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.Language;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** Tells which languages can be meant by the script of a text. */
public final class Scripts {
  /** Lucene's folding is one method, too large to be compiled, so each letter is asked for once. */
  private static final Map<Character, String> ASCII = new ConcurrentHashMap<>();

  private static final Map<Language, UnicodeSet> ALPHABETS = new ConcurrentHashMap<>();

  private static final Map<Language, Boolean> NEVER_LATIN = new ConcurrentHashMap<>();

  private Scripts() {}

  /** Takes the marks off Latin letters. */
  public static String toAscii(String text) {
    StringBuilder folded = null;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter > Byte.MAX_VALUE) {
        folded = folded != null ? folded : new StringBuilder().append(text, 0, i);
        folded.append(ASCII.computeIfAbsent(letter, Scripts::toAscii));
      } else if (folded != null) {
        folded.append(letter);
      }
    }
    return folded == null ? text : folded.toString();
  }

  private static String toAscii(char letter) {
    char[] ascii = new char[4];
    return new String(
        ascii, 0, ASCIIFoldingFilter.foldToASCII(new char[] {letter}, 0, ascii, 0, 1));
  }

  /** Whether a word in Latin letters is foreign to the language. It is not to Serbian. */
  public static boolean neverUsesLatin(Language language) {
    return NEVER_LATIN.computeIfAbsent(
        language,
        unused ->
            !writes(language, "a")
                && Stream.of(ULocale.getAvailableLocales())
                    .noneMatch(locale -> locale.getName().equals(language.code() + "_Latn")));
  }

  /** Whether the character is of a script that is written without spaces. */
  public static boolean isUnspaced(int codePoint) {
    return codePoint >= 0xE00
        && switch (Character.UnicodeScript.of(codePoint)) {
          case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
          default -> codePoint == 'ー';
        };
  }

  /** The letters that a language is usually written with, in both cases. */
  public static UnicodeSet alphabet(Language language) {
    return ALPHABETS.computeIfAbsent(
        language,
        unused ->
            new UnicodeSet(
                    LocaleData.getExemplarSet(
                        new ULocale(language.code()), UnicodeSet.ADD_CASE_MAPPINGS))
                .removeAllStrings()
                .add('a')
                .freeze());
  }

  /** Whether the character is a letter of another script than Latin. */
  public static boolean isForeign(int codePoint) {
    return codePoint >= 0x370
        && Character.isLetter(codePoint)
        && Character.UnicodeScript.of(codePoint) != Character.UnicodeScript.LATIN;
  }

  /**
   * Latin letters are in everybody's queries, as names, so they count only where they are alone.
   */
  public static boolean writes(Language language, String text) {
    int[] scripts =
        Objects.requireNonNullElse(
            UScript.getCode(new ULocale(language.code())), new int[] {UScript.LATIN});
    int[] foreign =
        text.codePoints()
            .filter(Scripts::isForeign)
            .map(UScript::getScript)
            .filter(script -> script > UScript.INHERITED)
            .toArray();
    if (foreign.length == 0
        || 10L * foreign.length < text.codePoints().filter(Character::isLetter).count()) {
      return IntStream.of(scripts).anyMatch(script -> script == UScript.LATIN);
    }
    IntPredicate own =
        script ->
            IntStream.of(scripts)
                .anyMatch(
                    each ->
                        each == script
                            || (script == UScript.HAN
                                && (each == UScript.SIMPLIFIED_HAN || each == UScript.KOREAN))
                            || (script == UScript.HANGUL && each == UScript.KOREAN));
    return IntStream.of(foreign).filter(own).count() * 10 > 9L * foreign.length;
  }
}
