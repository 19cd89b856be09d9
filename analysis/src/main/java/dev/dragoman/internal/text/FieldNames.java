package dev.dragoman.internal.text;

import dev.dragoman.analysis.Language;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a field's language from its name, as people and content systems write it. */
public final class FieldNames {
  /** Drupal: tm_X3b_de_title, and tm_X3b_pt_X2d_br_title. */
  private static final Pattern DRUPAL =
      Pattern.compile("^[a-z]+_X3b(_([a-z]{2,3})(?:_X2d_[a-zA-Z]+)?)_");

  /** Before a suffix for the type, as in Blacklight's title_de_tesim and TYPO3's title_de_textS. */
  private static final Pattern BEFORE_TYPE =
      Pattern.compile("(_([a-z]{2})(?:[-_][A-Z]{2})?)_(?:t[a-z]?s?i?m?v?|txts?|text[A-Za-z]*)$");

  private FieldNames() {}

  public static Optional<Language> languageOf(String field) {
    Matcher inside = inside(field);
    return inside == null ? Language.ofFieldName(field) : Language.find(inside.group(2));
  }

  /** What the names of one field in several languages share. */
  public static String withoutLanguage(String field) {
    Matcher inside = inside(field);
    if (languageOf(field).isEmpty()) {
      return field;
    }
    return inside == null
        ? field.substring(0, field.lastIndexOf('_'))
        : field.substring(0, inside.start(1)) + field.substring(inside.end(1));
  }

  private static @Nullable Matcher inside(String field) {
    Matcher drupal = DRUPAL.matcher(field);
    if (drupal.find()) {
      return drupal;
    }
    Matcher typed = BEFORE_TYPE.matcher(field);
    return typed.find() && Language.find(typed.group(2)).isPresent() ? typed : null;
  }
}
