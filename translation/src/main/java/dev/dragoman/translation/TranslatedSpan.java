package dev.dragoman.translation;

import java.util.List;

/**
 * A word, a phrase or a part of a word, with its translations.
 *
 * @param kind which of the three it is
 * @param text how it is written in the source
 * @param firstWord the index of its first word among the words that were translated
 * @param wordCount how many of those words it covers
 * @param translations the likeliest first; empty for a word that the pack lacks
 * @param fixed whether an administrator has set its translations, or that it has none
 */
public record TranslatedSpan(
    Kind kind,
    String text,
    int firstWord,
    int wordCount,
    List<Translation> translations,
    boolean fixed) {
  public TranslatedSpan {
    translations = List.copyOf(translations);
  }

  /** What a span is. */
  public enum Kind {
    WORD,
    PHRASE,
    /** A part of a compound, or a word inside a longer Chinese or Japanese one. */
    PART,
    /** A word that the pack lacks, translated by way of its paraphrases from another pack. */
    PARAPHRASE,
    /** Chinese characters that may be a foreign name, which only an index can tell. */
    NAME,
    /** All of a query, for which a translation was given or taught. */
    QUERY
  }
}
