package dev.dragoman.internal.engine;

import dev.dragoman.analysis.Language;
import org.jspecify.annotations.Nullable;

/**
 * What was concluded of a field's language.
 *
 * @param language null if the field is searched untranslated, or has several
 */
public record FieldLanguage(@Nullable Language language, Reason reason) {
  /** Why. */
  public enum Reason {
    /** {@code f.<field>.clir.lang} says so. */
    PARAMETER,
    /** Its type is Dragoman's, which analyzes it in that language. */
    TYPE,
    NAME,
    /** Its tokenizer, stemmer or stop list is that language's. */
    ANALYZER,
    /** Its type has a name such as {@code text_de}. */
    TYPE_NAME,
    /** Each document names its own, in the field that {@code clir.langField} names. */
    LANG_FIELD,

    /** {@code clir.lang} gives it to every field for which nobody has stated another. */
    DEFAULT,

    /** It holds strings, numbers or dates. */
    NOT_TEXT,
    UNKNOWN
  }

  /**
   * Whether an administrator has set it, so that a missing pack is a fault and not a wrong guess.
   */
  public boolean isDeclared() {
    return reason == Reason.PARAMETER || reason == Reason.TYPE || reason == Reason.DEFAULT;
  }
}
