package dev.dragoman.internal.mining;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the pairs that belong in a translation memory from those that a document's layout leaves
 * behind.
 */
public final class Cleaner {
  private static final Pattern BULLET =
      Pattern.compile("^(?:[•◦▪■●○‣∙·∗►▶✓✔\\uE000-\\uF8FF]\\s*|[*–—-]\\s+)+");
  private static final Pattern NOTE_MARK =
      Pattern.compile(
          "(?:(?<=[\\s\\p{P}])|^)"
              + " ?\\[\\d{1,3}](?=[\\s.,;:]|$)|(?<=\\p{L}{3})\\[\\d{1,3}](?=[.,;:]?$)|(?:(?<=[.,;:!?。”\"]|\\p{L}{3})|^)[⁰¹²³⁴-⁹†‡]+");
  private static final Pattern LEADER =
      Pattern.compile("(?:[.·] ?){5}|…{2,} ?\\d*$|(?:[.·] ?){3,}\\d{1,4}$");
  private static final Pattern PROMPT =
      Pattern.compile("^(?:[$#%>]{1,3} |#!|\\w+@[\\w.-]+[:$#]|(?:https?|ftp)://\\S+$)");
  private static final Pattern STATEMENT =
      Pattern.compile(
          "[{}\\\\]$|[)\\]\"'];$|^[\\w.$\\[\\]-]+\\s*(?:[:+?]?=)\\s*\\S|^</?\\w+[^>]*>$|"
              + " (?:&&|\\|\\|) ");
  private static final Pattern WORD =
      Pattern.compile("[\\p{P}&&[^-/_.]]*[\\p{L}\\p{M}]+(?:[-'’/][\\p{L}\\p{M}]+)?\\p{P}*");
  private static final UnicodeSet IN_WORDS = new UnicodeSet("[\\p{L}\\p{M}\\p{N}]").freeze();

  /** A side with this share of its words unchanged on the other was left untranslated. */
  private static final double MAX_UNCHANGED = 0.8;

  /** From so many words on, a text counts fully as a sentence. */
  private static final double SENTENCE_WORDS = 8;

  private Cleaner() {}

  /** The text without its bullet and its footnote marks. */
  public static String strip(String text) {
    return NOTE_MARK
        .matcher(BULLET.matcher(text.strip()).replaceFirst(""))
        .replaceAll("")
        .replaceAll(" +(?=[.,](\\s|$))| (?= )", "")
        .strip();
  }

  /** Whether a stripped pair is worth keeping. */
  public static boolean isClean(String source, String target) {
    return hasLetters(source)
        && hasLetters(target)
        && (!isUntranslated(source, target) || isCitation(source, target))
        && !isContents(source)
        && !isContents(target)
        && !isCode(source, target);
  }

  /** A sentence such as "See" and a title is translated, though most of its words stay. */
  private static boolean isCitation(String source, String target) {
    return source.matches("\\p{Lu}\\p{Ll}+ .*\\.") && !words(target).contains(words(source).get(0));
  }

  static boolean hasLetters(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }

  static boolean isContents(String text) {
    return LEADER.matcher(text).find();
  }

  static boolean isUntranslated(String source, String target) {
    // Numbers are the same in any translation, and a heading may have more of them than words.
    List<String> left = words(source).stream().filter(Cleaner::hasLetters).toList();
    List<String> right = words(target).stream().filter(Cleaner::hasLetters).toList();
    return left.equals(right)
        || Math.min(unchanged(left, right), unchanged(right, left)) > MAX_UNCHANGED;
  }

  /** The runs of letters and digits, in lower case. */
  static List<String> words(String text) {
    String plain = Normalizer2.getNFKCInstance().normalize(text).toLowerCase(Locale.ROOT);
    List<String> words = new ArrayList<>();
    for (int start = 0; start < plain.length(); ) {
      int end = IN_WORDS.span(plain, start, UnicodeSet.SpanCondition.SIMPLE);
      if (end > start) {
        words.add(plain.substring(start, end));
      }
      start = IN_WORDS.span(plain, end, UnicodeSet.SpanCondition.NOT_CONTAINED);
    }
    return words;
  }

  private static double unchanged(List<String> words, List<String> others) {
    return words.stream().filter(new HashSet<>(others)::contains).count()
        / Math.max(1.0, words.size());
  }

  /** Translators change a placeholder or a comment in code, and leave the rest. */
  static boolean isCode(String source, String target) {
    if (Stream.of(source, target).allMatch(text -> PROMPT.matcher(text).find())) {
      return true;
    }
    boolean looksSo =
        Stream.of(source, target)
            .allMatch(text -> STATEMENT.matcher(text).find() || shareOfWords(text) < 0.34);
    return looksSo
        && unchanged(words(source), words(target)) >= 0.4
        && !source.matches("\\p{Lu}\\p{Ll}+ .*[.:]|[A-Z\\d][\\d.]* .*");
  }

  private static double shareOfWords(String text) {
    return Stream.of(text.split("\\s+"))
        .mapToInt(
            token ->
                WORD.matcher(token).matches()
                        || token.matches("\\d+[.,]?")
                        || token.codePoints().anyMatch(Scripts::isUnspaced)
                    ? 1
                    : 0)
        .average()
        .orElse(0);
  }

  /** From 0 for what is not clean, to 1 for a whole sentence of which every word was translated. */
  public static double prose(String source, String target) {
    if (!isClean(source, target)) {
      return 0;
    }
    double words = Math.min(length(source), length(target));
    return Math.pow(
        Math.min(1, words / SENTENCE_WORDS) * (1 - unchanged(words(source), words(target))), 2);
  }

  /** Two characters of a script without spaces count as a word. */
  private static double length(String text) {
    return words(text).size() + text.codePoints().filter(Scripts::isUnspaced).count() / 2.0;
  }

  /**
   * The share of a text's characters that are in lines which its supposed translation has
   * unchanged.
   */
  public static double untranslatedShare(String source, String target) {
    Set<String> lines = source.lines().map(String::strip).collect(Collectors.toSet());
    double same =
        target.lines().map(String::strip).filter(lines::contains).mapToInt(String::length).sum();
    double share = same / Math.max(1, target.lines().mapToInt(line -> line.strip().length()).sum());
    return !source.isBlank()
            && isUntranslated(source, target)
            && unchanged(words(target), words(source)) > 0.95
        ? 1
        : share;
  }
}
