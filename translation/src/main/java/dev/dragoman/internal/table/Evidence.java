package dev.dragoman.internal.table;

import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import java.io.IOException;

/**
 * Takes what one source says about a language pair. Side 0 is the pair's first language. A mass is
 * a count, or a probability times the count that it stands for; masses of the same pair add up.
 */
public interface Evidence {
  /**
   * Notes that two keys translate each other.
   *
   * @param masses the mass that the first key gives to the second and the second to the first, and
   *     the lexical weights, which are NaN where the source has none
   */
  void pair(String first, String second, Scores masses) throws IOException;

  /** Notes a count of a pair that has no lexical weights. */
  default void pair(String first, String second, float count) throws IOException {
    pair(first, second, new Scores(count, count, Float.NaN, Float.NaN));
  }

  /** Notes mass that a key gives to nothing that is kept, so its other pairs stay as unlikely. */
  void rest(int side, String key, double mass) throws IOException;

  /** Notes how a key is written. */
  void form(int side, Phrase phrase, double count) throws IOException;
}
