package dev.dragoman.internal.wordalign;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.BESIDE_SURE;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.SURE_LINK;

import java.util.BitSet;
import java.util.StringJoiner;

/** The word links of one sentence pair, each packed into a char. */
public final class Links {
  /** No links. */
  public static final char[] NONE = {};

  private Links() {}

  /**
   * Symmetrises: takes the links that both directions believe in, and then those beside them that
   * one direction believes in and that give a word its first link.
   */
  public static char[] of(WordAligner.Posteriors posteriors) {
    int rows = posteriors.firstLength();
    int columns = posteriors.secondLength();
    BitSet sure = new BitSet();
    boolean[] firstLinked = new boolean[rows];
    boolean[] secondLinked = new boolean[columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (posteriors.forward(i, j) * posteriors.backward(i, j) > SURE_LINK * SURE_LINK) {
          sure.set(i * columns + j);
          firstLinked[i] = true;
          secondLinked[j] = true;
        }
      }
    }
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int cell = i * columns + j;
        boolean grown =
            posteriors.mean(i, j) > BESIDE_SURE
                && ((!firstLinked[i]
                        && ((i > 0 && sure.get(cell - columns)) || sure.get(cell + columns)))
                    || (!secondLinked[j]
                        && ((j > 0 && sure.get(cell - 1))
                            || (j + 1 < columns && sure.get(cell + 1)))));
        if (grown || sure.get(cell)) {
          links.append((char) (i << 8 | j));
        }
      }
    }
    return links.toString().toCharArray();
  }

  /** The position of a link's word on side 0 or 1. */
  public static int position(char link, int side) {
    return side == 0 ? link >> 8 : link & 0xFF;
  }

  /** The links in Pharaoh's format, such as {@code 0-0 1-2}. */
  public static String format(char[] links) {
    StringJoiner text = new StringJoiner(" ");
    for (char link : links) {
      text.add(position(link, 0) + "-" + position(link, 1));
    }
    return text.toString();
  }
}
