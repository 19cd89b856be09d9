package dev.dragoman.internal.sentences;

import dev.dragoman.alignment.Bead;
import dev.dragoman.analysis.Sentence;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets a text's blank sentences aside, so that they end paragraphs and take no part in alignment,
 * and gives the others their numbers back afterwards.
 */
public final class BlankLines {
  public final List<Sentence> kept = new ArrayList<>();
  private final IntArrayList numbers = new IntArrayList();
  private final int size;

  public BlankLines(List<Sentence> text) {
    size = text.size();
    for (int i = 0; i < size; i++) {
      Sentence sentence = text.get(i);
      if (!sentence.text().isBlank()) {
        kept.add(
            i > 0 && text.get(i - 1).text().isBlank()
                ? new Sentence(sentence.text(), true)
                : sentence);
        numbers.add(i);
      }
    }
  }

  /**
   * The beads in the texts' own numbers, with one more for each blank that is inside none.
   *
   * @param order the target's sentences as the beads have them
   */
  static List<Bead> restore(List<Bead> beads, BlankLines source, BlankLines target, int[] order) {
    List<Bead> all = new ArrayList<>();
    int row = 0;
    int column = 0;
    for (int i = 0; i <= beads.size(); i++) {
      Bead bead = i < beads.size() ? beads.get(i) : null;
      for (; row < (bead == null ? source.size : source.number(bead.sourceStart())); row++) {
        all.add(new Bead(row, row + 1, column, column, 1, 0));
      }
      boolean hasTarget = bead != null && bead.targetEnd() > bead.targetStart();
      if (bead == null || hasTarget) {
        int first = bead == null ? order.length : order[bead.targetStart()];
        for (column = first == 0 ? 0 : target.number(first - 1) + 1;
            column < target.number(first);
            column++) {
          all.add(new Bead(row, row, column, column + 1, 1, 0));
        }
      }
      if (bead != null) {
        int rowEnd =
            bead.sourceEnd() > bead.sourceStart() ? source.number(bead.sourceEnd() - 1) + 1 : row;
        int columnEnd = hasTarget ? target.number(order[bead.targetEnd() - 1]) + 1 : column;
        all.add(new Bead(row, rowEnd, column, columnEnd, bead.probability(), bead.similarity()));
        row = rowEnd;
        column = columnEnd;
      }
    }
    return all;
  }

  private int number(int keptIndex) {
    return keptIndex < numbers.size() ? numbers.getInt(keptIndex) : size;
  }
}
