package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.translation.LanguagePair;

/** One table of a pack, and how much it counts against those below it. */
public record Layer(Kind kind, PackFile file, LessonWeights weights) {
  /** What a layer was made of, from the bottom up. */
  public enum Kind {
    /** All that {@code pack build} was given. */
    BASE,
    MACHINE_SENTENCES,
    SENTENCES,
    /** Queries in the pair's first language, with a teacher's translations. */
    QUERIES_IN_FIRST,
    QUERIES_IN_SECOND,
    /** A teacher's answers for terms. */
    TERMS
  }

  /** A query's words are never given as the translation of something, so no visitor sees them. */
  boolean translatesFrom(Language language) {
    LanguagePair pair = file.info().pair();
    return kind != (language.equals(pair.first()) ? Kind.QUERIES_IN_SECOND : Kind.QUERIES_IN_FIRST);
  }
}
