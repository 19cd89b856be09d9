package dev.dragoman.internal.lattice;

import dev.dragoman.internal.store.TableRow;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.util.List;
import java.util.Locale;

/**
 * One reading of a stretch of the query: a word, a phrase, or one part of a word.
 *
 * @param key what it was looked up by
 * @param firstWord the index of its first word among the query's words
 * @param rows its translations, the strongest first; none if the pack lacks it
 * @param evidence how much the pack's sources saw of it
 * @param within for a part of a part, that part's text; else empty
 */
public record Arc(
    Kind kind,
    String text,
    String key,
    int firstWord,
    int wordCount,
    List<TableRow> rows,
    float evidence,
    Basis basis,
    String within) {
  public Arc(
      Kind kind,
      String text,
      String key,
      int firstWord,
      int wordCount,
      List<TableRow> rows,
      float evidence,
      Basis basis) {
    this(kind, text, key, firstWord, wordCount, rows, evidence, basis, "");
  }

  /** What the reading rests on. */
  public enum Basis {
    /** The pack, or for a part, a cut that is likelier than the whole word. */
    PACK,
    /** An administrator has set its translations, or that it has none. */
    FIXED,
    /** The pack has only a shorter stem. */
    STEM,
    /** A cut that the whole word's own entry makes doubtful. */
    DOUBTFUL_CUT
  }

  /** A text that is searched as typed alone. */
  public static Arc untranslated(Kind kind, String text, int word, Basis basis) {
    return new Arc(kind, text, text.toLowerCase(Locale.ROOT), word, 1, List.of(), 0, basis);
  }

  public boolean isFixed() {
    return basis == Basis.FIXED;
  }

  public boolean isKnown() {
    return !rows.isEmpty();
  }

  public Arc withRows(List<TableRow> others) {
    return new Arc(kind, text, key, firstWord, wordCount, others, evidence, basis, within);
  }
}
