package dev.dragoman.internal.compounds;

import java.util.List;

/**
 * A word inside a longer term.
 *
 * @param names its key and the letters that it has there, under either of which it is found
 * @param last whether it ends the term, which makes it the head in most languages
 * @param meanings the keys of the translations of the known words that enclose it, with spaces
 *     around each
 */
public record Part(List<String> names, boolean last, Kind kind, String meanings) {
  /** How far the term can be taken to be about its part. */
  public enum Kind {
    /** A translation of the term has the query's word: Hundefutter, "dog food", for "dog". */
    CONFIRMED,
    /** A translation of the term has one of the part's, though not the query's word. */
    TRANSPARENT,
    /** The pack translates the term without the part: Handschuh, "glove". */
    OPAQUE,
    /** The pack lacks the term, but has all its parts. */
    NOVEL,
    /** The pack lacks the term, and the rest of it too. */
    LOOSE
  }
}
