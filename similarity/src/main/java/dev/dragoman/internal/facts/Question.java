package dev.dragoman.internal.facts;

import java.util.List;

/** A question about one field. Its answer maps texts to counts. */
public record Question(Kind kind, String field, List<String> arguments) {
  /** The keys of the answers that hold statistics. */
  public static final String DOCUMENTS = "documents";

  public static final String OCCURRENCES = "occurrences";
  public static final String UNPOSITIONED = "unpositioned";

  public Question(Kind kind, String field, String... arguments) {
    this(kind, field, List.of(arguments));
  }

  /** What is asked. */
  public enum Kind {
    /** The names of all fields. */
    FIELDS,
    /** The field's documents and occurrences, and whether it lacks positions. */
    FIELD,
    /** A term's documents and occurrences. The argument has its bytes as Latin-1. */
    TERM,
    /** The commonest terms with a prefix, with their documents. */
    STARTING,
    /** The commonest terms with a suffix, with their documents. */
    ENDING,
    /** Given the field's language and some spellings: the terms like them, with their documents. */
    SIMILAR,
    /**
     * Given a language pair and a name: its spellings in the field, each with a tab and a score.
     */
    NAME,
    /**
     * Given a count and terms: for each of the first so many and each other, "i j" to documents.
     */
    TOGETHER,
    /**
     * Given a value of the field: that document's stored values, as field, tab, number, tab, text.
     */
    STORED
  }
}
