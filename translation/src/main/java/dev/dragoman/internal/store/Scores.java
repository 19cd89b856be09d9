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

  /** The masses of a pair that was seen so often, with no lexical weights. */
  public static Scores ofCount(float count) {
    return new Scores(count, count, Float.NaN, Float.NaN);
  }

  /** The scores of this step followed by another. */
  public Scores times(Scores other) {
    return new Scores(
        forward * other.forward,
        backward * other.backward,
        lexicalForward * other.lexicalForward,
        lexicalBackward * other.lexicalBackward);
  }

  /** The scores of this path or another. */
  public Scores plus(Scores other) {
    return new Scores(
        forward + other.forward,
        backward + other.backward,
        lexicalForward + other.lexicalForward,
        lexicalBackward + other.lexicalBackward);
  }
}
