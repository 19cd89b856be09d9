package dev.dragoman.similarity;

/**
 * How likely a translation must be to match. One that matches makes a document a hit, and counts
 * for {@code mm}; the others only add to the scores of hits.
 */
public enum Match {
  /** Only the surest translations, for fewer wrong hits. */
  STRICT,
  /** The default, which gave the best hit sets. */
  NORMAL,
  /** Every translation, and any part of a compound. */
  LOOSE
}
