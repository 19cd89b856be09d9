package dev.dragoman.internal.store;

/**
 * The four scores of a source phrase s and a target phrase t.
 *
 * @param forward p(t|s)
 * @param backward p(s|t)
 * @param lexicalForward how well the words of s account for those of t
 * @param lexicalBackward how well the words of t account for those of s
 */
public record Scores(float forward, float backward, float lexicalForward, float lexicalBackward) {
  /** The same pair seen from the target. */
  public Scores reversed() {
    return new Scores(backward, forward, lexicalBackward, lexicalForward);
  }

  /** Orders the translations of one phrase, when only the best can be kept. */
  public double strength() {
    return forward * Math.sqrt(backward);
  }
}
