package dev.dragoman.internal.store;

/**
 * One way that the two sides of a translation are written.
 *
 * @param source the place of a form among those of the row's own headword
 * @param target the same for the headword that the row leads to
 * @param share its share of the translation's evidence
 */
public record Wording(int source, int target, float share) {
  public Wording reversed() {
    return new Wording(target, source, share);
  }
}
