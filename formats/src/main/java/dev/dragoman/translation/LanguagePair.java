package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import java.util.List;

/** Two different languages, in the order of a file's columns. */
public record LanguagePair(Language first, Language second) {
  public LanguagePair {
    if (first.equals(second)) {
      throw new BadInputException("A pair needs two different languages, not " + first + " twice.");
    }
  }

  /**
   * Parses a pair such as {@code en-de}.
   *
   * @throws BadInputException if the text is not two language codes
   */
  public static LanguagePair parse(String text) {
    String[] codes = text.split("-", -1);
    if (codes.length != 2) {
      throw new BadInputException(
          "'" + text + "' is not a language pair. Write two language codes, such as en-de.");
    }
    return new LanguagePair(Language.of(codes[0]), Language.of(codes[1]));
  }

  public LanguagePair reversed() {
    return new LanguagePair(second, first);
  }

  /** Whether the other pair has the same two languages, in either order. */
  public boolean sameLanguages(LanguagePair other) {
    return equals(other) || equals(other.reversed());
  }

  /** The first language, then the second. */
  public List<Language> languages() {
    return List.of(first, second);
  }

  @Override
  public String toString() {
    return first + "-" + second;
  }
}
