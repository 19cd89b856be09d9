package dev.dragoman.internal.table;

import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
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
   * @param firstTotal all the mass of the first key, pruned pairs included, or 0 if none was pruned
   * @param secondTotal the same for the second key
   */
  void pair(String first, String second, Scores masses, float firstTotal, float secondTotal)
      throws IOException;

  /** Notes a row of another pack, whose probabilities stand for its headwords' evidence. */
  default void row(Headword first, TableRow row) throws IOException {
    Scores counts = new Scores(first.evidence(), row.target().evidence(), 1, 1);
    pair(
        first.key(),
        row.target().key(),
        row.scores().times(counts),
        counts.forward(),
        counts.backward());
  }

  /** Notes how a key is written. */
  void form(int side, Phrase phrase, double count) throws IOException;

  /** Notes the forms of another pack's headword, in their order. */
  default void forms(int side, Headword word) throws IOException {
    for (int rank = 0; rank < word.forms().size(); rank++) {
      form(side, new Phrase(word.key(), word.forms().get(rank)), 0.1 / (rank + 1));
    }
  }
}
