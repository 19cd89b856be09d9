package dev.dragoman.internal.store;

/**
 * One translation of a key. The target has only the forms that this translation means.
 *
 * @param learned whether only a lesson gives it, so that it may be the text of a hidden document
 */
public record TableRow(Headword target, Scores scores, boolean learned) {
  public TableRow withScores(Scores others) {
    return new TableRow(target, others, learned);
  }
}
