package dev.dragoman.internal.formats.documents;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the words that were broken at line ends. */
final class Hyphens {
  private static final char SOFT = '\u00AD';
  private static final Pattern BROKEN = Pattern.compile("\\p{L}[-‐\u00AD] *\n");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++(?:-[\\p{L}\\p{M}]++){0,9}");

  /** After these, the hyphen stands for a shared ending: "Ein- und Ausgang". */
  private static final Set<String> CONJUNCTIONS =
      Set.of("and", "or", "und", "oder", "bzw", "sowie", "och", "og", "eller", "ja", "és");

  private static final int MAX_WORD_LENGTH = 100;

  private static final int MIN_OWN_WORD = 5;

  private Hyphens() {}

  /** A hyphen stays where the text has the same word with it elsewhere. */
  static String join(String text) {
    if (!BROKEN.matcher(text).find()) {
      return text.replace(String.valueOf(SOFT), "");
    }
    Map<String, Long> words =
        WORD.matcher(text)
            .results()
            .collect(
                Collectors.groupingBy(
                    word -> word.group().toLowerCase(Locale.ROOT), Collectors.counting()));
    StringBuilder joined = new StringBuilder();
    boolean wrapped = false;
    for (String line : text.lines().map(String::strip).toList()) {
      String head = brokenWord(joined);
      Matcher tail = WORD.matcher(line);
      if (!head.isEmpty() && tail.lookingAt()) {
        boolean soft = joined.charAt(joined.length() - 1) == SOFT;
        joined.setLength(joined.length() - 1);
        joined.append(soft ? "" : joint(head, tail.group(), words));
        wrapped = true;
      } else if (!joined.isEmpty()) {
        // The joined line is too long to be known as wrapped later, so its sentence is finished
        // here.
        wrapped &= !line.isEmpty() && !endsSentence(joined);
        joined.append(wrapped ? ' ' : '\n');
      }
      joined.append(line);
    }
    return joined.toString().replace(String.valueOf(SOFT), "");
  }

  static boolean isConjunction(String word) {
    return CONJUNCTIONS.contains(word);
  }

  static boolean endsSentence(CharSequence text) {
    return ".!?:。！？؟…\"”»」』".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  /** The letters before a hyphen that ends the text, or "". */
  private static String brokenWord(StringBuilder text) {
    int end = text.length() - 1;
    if (end < 1
        || ("-‐" + SOFT).indexOf(text.charAt(end)) < 0
        || !Character.isLetter(text.charAt(end - 1))) {
      return "";
    }
    int start = end;
    while (start > Math.max(0, end - MAX_WORD_LENGTH)
        && (Character.isLetter(text.charAt(start - 1)) || text.charAt(start - 1) == '-')) {
      start--;
    }
    return text.substring(start, end);
  }

  private static String joint(String head, String tail, Map<String, Long> words) {
    if (words.containsKey((head + tail).toLowerCase(Locale.ROOT))) {
      return "";
    }
    if (isConjunction(tail)) {
      return "- ";
    }
    boolean ownWord =
        Character.isUpperCase(tail.charAt(0))
            != Character.isUpperCase(head.charAt(head.length() - 1));
    // Each part is counted once where it stands here.
    boolean twoWords =
        Character.isLowerCase(head.charAt(0))
            && Stream.of(head, tail)
                .allMatch(
                    part -> part.length() >= MIN_OWN_WORD && words.getOrDefault(part, 0L) > 1);
    return ownWord
            || twoWords
            || head.length() == 1
            || (head.contains("-") && Character.isLowerCase(head.charAt(head.lastIndexOf('-') + 1)))
            || words.containsKey((head + "-" + tail).toLowerCase(Locale.ROOT))
        ? "-"
        : "";
  }
}
