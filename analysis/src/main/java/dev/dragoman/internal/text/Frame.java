package dev.dragoman.internal.text;

import dev.dragoman.analysis.Language;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Text that stands before and after a word, such as "without " or "-free". In lower case. */
public record Frame(String before, String after) {
  private static final Map<String, List<Frame>> LISTS = new ConcurrentHashMap<>();

  /** A language's ways to negate a word. */
  public static List<Frame> negations(Language language) {
    return list("negations-" + language + ".txt");
  }

  /** The words that negate the word after them, such as "no" and "without". */
  public static Set<String> negators(Language language) {
    return negations(language).stream()
        .filter(
            frame ->
                frame.before.endsWith(" ")
                    && frame.before.indexOf(' ') == frame.before.length() - 1)
        .map(frame -> frame.before.strip())
        .collect(Collectors.toSet());
  }

  /** A language's ways to ask for something, the longest first. */
  static List<Frame> requests(Language language) {
    return list("requests-" + language + ".txt");
  }

  private static List<Frame> list(String name) {
    return LISTS.computeIfAbsent(
        name,
        unused ->
            WordLists.lines(name).stream()
                .map(words -> String.join(" ", words))
                .sorted(Comparator.comparingInt(line -> -line.length()))
                .map(
                    line ->
                        new Frame(
                            line.substring(0, line.indexOf('*')),
                            line.substring(line.indexOf('*') + 1)))
                .toList());
  }

  public String around(String word) {
    return before + word + after;
  }

  /** The rest of a word that has this frame as its affix, if so many characters are left. */
  public Optional<String> restOf(String word, int shortest) {
    int end = word.length() - after.length();
    return end - before.length() >= shortest && surrounds(word, before.length(), end)
        ? Optional.of(word.substring(before.length(), end))
        : Optional.empty();
  }

  /** Whether it stands around that part of the text, and is not itself the piece of a word. */
  public boolean surrounds(String text, int start, int end) {
    int first = start - before.length();
    return text.regionMatches(true, first, before, 0, before.length())
        && text.regionMatches(true, end, after, 0, after.length())
        && isBoundary(text, first)
        && isBoundary(text, end + after.length());
  }

  /** Whether a word may begin or end here, as it may anywhere in Chinese and Japanese. */
  public static boolean isBoundary(String text, int at) {
    return at == 0 || at == text.length() || !joins(text.charAt(at - 1)) || !joins(text.charAt(at));
  }

  private static boolean joins(char c) {
    return Character.isLetterOrDigit(c) && !Character.isIdeographic(c) && !(c >= 'ぁ' && c <= 'ヿ');
  }
}
