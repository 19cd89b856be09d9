package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.Language;
import dev.dragoman.translation.LanguagePair;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns of a table hold a pair's first language, its second, and a weight (or -1). */
public record Columns(int first, int second, int weight) {
  /** The layout of a table without a header. */
  public static final Columns PLAIN = new Columns(0, 1, 2);

  private static final Pattern FIRST =
      Pattern.compile("(source|src)([ _-]?(term|text|word|phrase|sentence))?|term|word|headword");
  private static final Pattern SECOND =
      Pattern.compile("(target|tgt|trg)([ _-]?(term|text|word|phrase|sentence))?|translation");
  private static final Pattern WEIGHT =
      Pattern.compile("weight|score|prob(ability)?|p|count|freq(uency)?");

  /** A language with at most a script and a region; an id such as en-8981dd52 is a tag as well. */
  private static final Pattern TAG =
      Pattern.compile("[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\\d{3}))?");

  private static final Pattern SCORE = Pattern.compile("\\d*[.,]\\d+");

  /** The layout that a header row gives, or empty if the row is data. */
  public static Optional<Columns> ofHeader(List<String> row, LanguagePair pair, Rows rows) {
    if (row.stream().anyMatch(SCORE.asMatchPredicate())) {
      return Optional.empty();
    }
    List<String> names = row.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    int first = indexOf(names, name -> names(name, pair.first(), pair));
    int second = indexOf(names, name -> names(name, pair.second(), pair));
    if (first < 0 || second < 0) {
      if ((first >= 0 || second >= 0)
          && names.size() >= 2
          && names.stream()
              .limit(2)
              .allMatch(name -> name.length() == 2 && Language.find(name).isPresent())) {
        throw rows.fault(
            "the header names "
                + names.get(0)
                + " and "
                + names.get(1)
                + ", but the pair is "
                + pair
                + ".");
      }
      first = indexOf(names, FIRST.asMatchPredicate());
      second = indexOf(names, SECOND.asMatchPredicate());
    }
    return first < 0 || second < 0
        ? Optional.empty()
        : Optional.of(new Columns(first, second, indexOf(names, WEIGHT.asMatchPredicate())));
  }

  /** Whether a heading is the language's code, or its name in English or either of the pair. */
  private static boolean names(String heading, Language language, LanguagePair pair) {
    Locale locale = Locale.forLanguageTag(language.code());
    return (TAG.matcher(heading).matches() && Language.find(heading).equals(Optional.of(language)))
        || Stream.of(Language.ENGLISH, pair.first(), pair.second())
            .anyMatch(
                in ->
                    locale
                        .getDisplayLanguage(Locale.forLanguageTag(in.code()))
                        .equalsIgnoreCase(heading));
  }

  /** The first column with a wanted name, or -1. */
  public static int indexOf(List<String> names, Predicate<String> wanted) {
    return IntStream.range(0, names.size())
        .filter(i -> wanted.test(names.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** The cell of a column, or "" if the row is shorter. */
  public static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }
}
