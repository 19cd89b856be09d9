package dev.dragoman.internal.sentences;

import dev.dragoman.internal.evidence.Step;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of the table of two texts that is searched. Cell (i, j) is the point after i source and
 * j target sentences; each row has one run of cells, and the runs only move right.
 */
final class Band {
  final int[] low;
  final int[] high;
  private final int[] starts;
  private final int columns;

  private Band(int[] low, int[] high, int columns) {
    this.low = low;
    this.high = high;
    this.columns = columns;
    starts = new int[low.length + 1];
    for (int row = 0; row < low.length; row++) {
      starts[row + 1] =
          (int) Math.min(Integer.MAX_VALUE, (long) starts[row] + high[row] - low[row] + 1);
    }
  }

  /** Collects rectangles, which must join the first cell to the last. */
  static final class Builder {
    private final int[] low;
    private final int[] high;
    private final int columns;

    Builder(int rows, int columns) {
      this.low = new int[rows + 1];
      this.high = new int[rows + 1];
      this.columns = columns;
      Arrays.fill(low, columns);
    }

    /** Adds a rectangle with a margin. Its two outer corners suffice, since runs move right. */
    Builder add(int fromRow, int fromColumn, int toRow, int toColumn, int margin) {
      int top = Math.max(0, fromRow - margin);
      int bottom = Math.min(low.length - 1, toRow + margin);
      high[top] = Math.max(high[top], Math.min(columns, toColumn + margin));
      low[bottom] = Math.min(low[bottom], Math.max(0, fromColumn - margin));
      return this;
    }

    int rows() {
      return low.length - 1;
    }

    Band build() {
      int[] from = low.clone();
      int[] to = high.clone();
      for (int row = 1; row < to.length; row++) {
        to[row] = Math.max(to[row], to[row - 1]);
        from[to.length - 1 - row] = Math.min(from[to.length - 1 - row], from[to.length - row]);
      }
      return new Band(from, to, columns);
    }
  }

  /** The band around a path. */
  static Band around(List<Step> path, int rows, int columns, int margin) {
    Builder band = new Builder(rows, columns);
    path.forEach(
        step ->
            band.add(
                step.sourceStart(),
                step.targetStart(),
                step.sourceEnd(),
                step.targetEnd(),
                margin));
    return band.build();
  }

  int rows() {
    return low.length - 1;
  }

  int columns() {
    return columns;
  }

  int cells() {
    return starts[low.length];
  }

  /** The number of a cell, or -1 if it is outside. */
  int cell(int row, int column) {
    return row < 0 || row >= low.length || column < low[row] || column > high[row]
        ? -1
        : starts[row] + column - low[row];
  }

  /** Whether a cell is so near an edge, other than the table's own, that the path may want out. */
  boolean isNearEdge(int row, int column, int distance) {
    return cell(Math.max(0, row - distance), Math.min(columns, column + distance)) < 0
        || cell(Math.min(rows(), row + distance), Math.max(0, column - distance)) < 0;
  }

  /** The cells that the other band has too. */
  Band within(Band other) {
    return new Band(
        IntStream.range(0, low.length).map(row -> Math.max(low[row], other.low[row])).toArray(),
        IntStream.range(0, low.length).map(row -> Math.min(high[row], other.high[row])).toArray(),
        columns);
  }

  /** The same cells with rows and columns exchanged. */
  Band transposed() {
    Builder other = new Builder(columns, rows());
    for (int row = 0; row < low.length; row++) {
      other.add(low[row], row, high[row], row, 0);
    }
    return other.build();
  }
}
