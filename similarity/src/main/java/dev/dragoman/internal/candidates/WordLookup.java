package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.translation.Translation;
import java.util.List;

/**
 * What candidates are sought for.
 *
 * @param arc the word, phrase or part, with its translations
 * @param word its first word
 * @param typed how it was typed, with the symbols around it; empty if it is not searched as typed
 * @param name whether its capital says that it is a name
 * @param excluded whether documents with it are to be left out, which calls for certainty
 * @param negated the translations of a word whose absence the arc means, with their probabilities
 */
public record WordLookup(
    Arc arc, Word word, String typed, boolean name, boolean excluded, List<Translation> negated) {
  /** For an arc that is searched by its translations alone. */
  public WordLookup(Arc arc, Word word, boolean excluded) {
    this(arc, word, "", false, excluded, List.of());
  }

  public WordLookup(Arc arc, Word word, String typed, boolean name, boolean excluded) {
    this(arc, word, typed, name, excluded, List.of());
  }

  /** The same with only so many of its translations. */
  WordLookup withBest(int count) {
    return new WordLookup(
        arc.withRows(arc.rows().stream().limit(count).toList()),
        word,
        typed,
        name,
        excluded,
        negated);
  }
}
