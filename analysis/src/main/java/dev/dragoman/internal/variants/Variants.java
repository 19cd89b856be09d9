package dev.dragoman.internal.variants;

import dev.dragoman.analysis.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The other ways to write a word of one language. They are tried at query time, so that indexes and
 * packs stay as they are.
 */
public final class Variants {

  private Variants() {}

  /** The same text in the language's other script or spelling. */
  public static List<String> spellings(String text, Language language) {
    return switch (language.code()) {
      case "en" -> EnglishSpellings.of(text);
      case "sr" -> List.of(Serbian.inOtherScript(text));
      default -> List.of();
    };
  }

  /** The text, its other spellings, and those inflections that the language's stemmer misses. */
  public static List<String> all(String text, Language language) {
    List<String> forms = new ArrayList<>(List.of(text));
    forms.addAll(
        switch (language.code()) {
          case "sr" -> Serbian.cases(text);
          case "tr" -> Turkish.possessives(text);
          default -> List.<String>of();
        });
    return forms.stream()
        .flatMap(form -> Stream.concat(Stream.of(form), spellings(form, language).stream()))
        .distinct()
        .toList();
  }
}
