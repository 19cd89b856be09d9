package dev.dragoman.internal.mining;

import dev.dragoman.internal.text.Negators;
import dev.dragoman.translation.LanguagePair;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds what makes two similar sentences say different things: other numbers, or a negation on one
 * side. Thread-safe.
 */
final class Contradictions {
  private static final Pattern NUMBER =
      Pattern.compile("\\p{Nd}++(?:[.,'’\\h](?=\\p{Nd}{3}(?!\\p{Nd}))\\p{Nd}++)*+");
  private static final Pattern DECIMAL =
      Pattern.compile("(?<![\\d.,])(\\d{1,9}+)[.,](\\d{1,2}+)(?![.,]?\\d)");
  private static final Pattern TWELVE_HOURS =
      Pattern.compile("(?i)\\d\\h?[ap]\\.?m\\b|o['’]clock|午[前後后]|[下上]午|晚上");
  private final List<Negators> negators;

  Contradictions(LanguagePair pair) {
    negators = pair.languages().stream().map(Negators::of).filter(Objects::nonNull).toList();
  }

  /** Whether each side has a number that the other lacks. One alone may have been spelled out. */
  static boolean inNumbers(String source, String target) {
    boolean clock = TWELVE_HOURS.matcher(source + " " + target).find();
    return differ(numbers(source, clock), numbers(target, clock))
        || (!clock && differ(decimals(source), decimals(target)));
  }

  private static boolean differ(Set<String> left, Set<String> right) {
    return !left.containsAll(right) && !right.containsAll(left);
  }

  /** Their runs of digits alone would not tell 1.5 from 5.1. */
  private static Set<String> decimals(String text) {
    return DECIMAL
        .matcher(text)
        .results()
        .map(
            found ->
                new BigDecimal(found.group(1) + "." + found.group(2))
                    .stripTrailingZeros()
                    .toString())
        .collect(Collectors.toSet());
  }

  /** Without marks, and without the zeros of thousands, which some languages write as a word. */
  private static Set<String> numbers(String text, boolean clock) {
    return NUMBER
        .matcher(text)
        .results()
        .map(
            found ->
                found
                    .group()
                    .codePoints()
                    .filter(Character::isDigit)
                    .mapToObj(c -> String.valueOf(Character.digit(c, 10)))
                    .collect(Collectors.joining()))
        .map(
            digits ->
                clock && digits.length() <= 2
                    ? String.valueOf(Integer.parseInt(digits) % 12)
                    : digits)
        .map(digits -> digits.replaceFirst("^0+", "").replaceFirst("0{3,}+$", ""))
        .filter(digits -> !digits.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Always false unless both languages have a list. A question may be put either way. */
  boolean inNegation(String source, String target) {
    List<String> sides = Stream.of(source, target).map(text -> text.replace('’', '\'')).toList();
    return negators.size() == 2
        && !source.matches(".*[?？].?")
        && IntStream.range(0, 2)
            .anyMatch(
                side ->
                    negators.get(side).sure().matcher(sides.get(side)).find()
                        && !negators.get(1 - side).possible().matcher(sides.get(1 - side)).find());
  }
}
