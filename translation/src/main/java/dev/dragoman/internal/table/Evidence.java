package dev.dragoman.internal.table;

import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import java.io.IOException;

/**
 * Takes what one source says about a language pair. A mass is a count, or a probability times the
 * count that it stands for; masses of the same pair add up.
 */
public interface Evidence {
  /**
   * Notes that two written words or phrases translate each other.
   *
   * @param masses the mass that the first gives to the second and the second to the first, and the
   *     lexical weights, which are NaN where the source has none
   * @param firstTotal all the mass of the first key, pruned pairs included, or 0 if none was pruned
   * @param secondTotal the same for the second key
   */
  void pair(Phrase first, Phrase second, Scores masses, float firstTotal, float secondTotal)
      throws IOException;
}
