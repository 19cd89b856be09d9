package dev.dragoman.internal.machine;

import java.util.Map;

/**
 * What a translator's lines are, and what may help with them.
 *
 * @param about what the site is, such as "a furniture shop", or ""
 * @param notes by line: a term's example, or the site's terms that are nearest to a query
 */
public record Assignment(Kind kind, String about, Map<String, String> notes) {
  public static final Assignment SENTENCES = new Assignment(Kind.SENTENCES, "", Map.of());

  /** What the lines are. */
  public enum Kind {
    SENTENCES,
    TERMS,
    QUERIES,
    /** Queries whose first translations are in no document. */
    QUERIES_AGAIN
  }

  String noteOn(String line) {
    return notes.getOrDefault(line, "");
  }
}
