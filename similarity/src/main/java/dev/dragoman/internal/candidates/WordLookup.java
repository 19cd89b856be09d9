package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Word;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import java.util.List;

/**
 * What candidates are sought for.
 *
 * @param span the word, phrase or part, with its translations
 * @param word its first word
 * @param typed how it was typed, with the symbols around it; empty if it is not searched as typed
 * @param excluded whether documents with it are to be left out, which calls for certainty
 * @param negated the translations of a word whose absence the span means; else none
 */
public record WordLookup(
    TranslatedSpan span, Word word, String typed, boolean excluded, List<Translation> negated) {
  public WordLookup(TranslatedSpan span, Word word, String typed, boolean excluded) {
    this(span, word, typed, excluded, List.of());
  }

  /** The same with only so many of its translations. */
  WordLookup withBest(int count) {
    return new WordLookup(
        new TranslatedSpan(
            span.kind(),
            span.text(),
            span.firstWord(),
            span.wordCount(),
            span.translations().stream().limit(count).toList(),
            span.fixed()),
        word,
        typed,
        excluded,
        negated);
  }

  public boolean isKnown() {
    return !span.translations().isEmpty();
  }
}
