package dev.dragoman.internal.store;

/**
 * One translation of a key. The target has only the forms that this translation means.
 *
 * @param learned whether only a lesson gives it, so that it may be the text of a hidden document
 */
public record TableRow(Headword target, Scores scores, boolean learned, Trust trust) {
  /** How far it is believed, whatever its scores; the weakest first. */
  public enum Trust {
    /** A lesson had it in one sentence, where it may be a wrong link. */
    SEEN_ONCE,
    USUAL,
    /** A person or a teacher gave it as the translation. */
    TAUGHT
  }

  public TableRow withScores(Scores others) {
    return new TableRow(target, others, learned, trust);
  }
}
