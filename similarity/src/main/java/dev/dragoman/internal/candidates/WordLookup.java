package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.translation.Translation;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What an entry is sought for.
 *
 * @param arc the word, phrase or part, with its translations
 * @param word its first word
 * @param typed how it was typed, with the symbols around it; empty if it is not searched as typed
 * @param negated the translations of a word whose absence the arc means, with their probabilities
 */
public record WordLookup(
    Arc arc, Word word, String typed, Set<Trait> traits, List<Translation> negated) {
  /** What else bears on the entry. */
  public enum Trait {
    /** Its capital says that it is a name. */
    NAME,
    /** Documents with it are to be left out, which calls for certainty. */
    EXCLUDED,
    /** Nothing better was found, so similar spellings are sought too. */
    GUESSED,
    /** It is one of very many words, and gets no compounds. */
    BRIEF
  }

  /** For an arc that is searched by its translations alone. */
  public static WordLookup of(Arc arc, Word word) {
    return new WordLookup(arc, word, "", Set.of(), List.of());
  }

  public WordLookup typedAs(String text) {
    return new WordLookup(arc, word, text, traits, negated);
  }

  public WordLookup with(Trait trait, boolean holds) {
    if (!holds) {
      return this;
    }
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new WordLookup(arc, word, typed, more, negated);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The same with only so many of its translations, and no compounds. */
  public WordLookup briefly(int count) {
    return new WordLookup(
            arc.withRows(arc.rows().stream().limit(count).toList()), word, typed, traits, negated)
        .with(Trait.BRIEF, true);
  }
}
