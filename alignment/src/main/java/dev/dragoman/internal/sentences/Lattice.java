package dev.dragoman.internal.sentences;

import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.WorkLimit;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * All the ways to cut two texts into beads within a band. A run of sentences without counterparts
 * costs more to begin than to go on with, so a missing chapter is one event and not a thousand.
 */
final class Lattice {

  private static final double GAP_GOES_ON = -1.5;

  /** A term this far below a sum of exponentials no longer changes it. */
  private static final double NEGLIGIBLE = 16;

  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final int SHAPES = BeadShapes.SOURCE.length;
  private static final int SOURCE_GAP = SHAPES;
  private static final int TARGET_GAP = SHAPES + 1;
  private static final int ROWS_A_TASK = 128;
  private static final int CHOICE = 31;
  private static final int SOURCE_GAP_GOES_ON = 32;
  private static final int TARGET_GAP_GOES_ON = 64;

  /** A bead is scored again if its probability is at least e to the minus this. */
  private static final double UNLIKELY = 8;

  private final Scorer scorer;
  private final double gapStart;
  private final int shapeCount;

  /** Scores the bead of a shape that ends in a cell. */
  interface Scorer {
    double of(int row, int column, int shape);
  }

  /** It has only the first so many shapes. */
  Lattice(Scorer scorer, double gapStart, int shapeCount) {
    this.shapeCount = shapeCount;
    this.scorer = scorer;
    this.gapStart = gapStart;
  }

  /** The lattice of the band's likely beads alone, with the scores of a finer kind. */
  Lattice rescored(Band band, Supplier<ToDoubleFunction<Step>> scorers) throws IOException {
    double[] before = sweep(band, 1, null);
    double[] after = sweep(band, -1, null);
    // Each cell has a bit for each of its likely shapes, and their scores follow each other.
    int[] shapes = new int[band.cells()];
    float[][] scores = new float[band.cells()][];
    Parallel.forEach(
        band.rows() / ROWS_A_TASK + 1,
        () -> {
          ToDoubleFunction<Step> fine = scorers.get();
          float[] found = new float[SHAPES];
          return task -> {
            for (int row = task * ROWS_A_TASK;
                row < Math.min(band.rows() + 1, (task + 1) * ROWS_A_TASK);
                row++) {
              for (int column = band.low[row]; column <= band.high[row]; column++) {
                int end = band.cell(row, column);
                for (int shape = 0;
                    shape < shapeCount && before[end] + after[end] - after[0] > -UNLIKELY;
                    shape++) {
                  int top = row - BeadShapes.SOURCE[shape];
                  int left = column - BeadShapes.TARGET[shape];
                  int start = band.cell(top, left);
                  if (start >= 0
                      && before[start] + scorer.of(row, column, shape) + after[end] - after[0]
                          > -UNLIKELY) {
                    found[Integer.bitCount(shapes[end])] =
                        (float) fine.applyAsDouble(new Step(top, row, left, column));
                    shapes[end] |= 1 << shape;
                    scores[end] = Arrays.copyOf(found, Integer.bitCount(shapes[end]));
                  }
                }
              }
            }
          };
        });
    return new Lattice(
        (row, column, shape) -> {
          int cell = band.cell(row, column);
          return cell < 0 || (shapes[cell] & 1 << shape) == 0
              ? NONE
              : scores[cell][Integer.bitCount(shapes[cell] & ((1 << shape) - 1))];
        },
        gapStart,
        shapeCount);
  }

  /** The likeliest path. */
  List<Step> bestPath(Band band) {
    byte[] choices = new byte[band.cells()];
    sweep(band, 1, choices);
    Deque<Step> path = new ArrayDeque<>();
    int gap = -1;
    for (int row = band.rows(), column = band.columns(); row + column > 0; ) {
      int flags = choices[band.cell(row, column)];
      int choice = gap >= 0 ? gap : flags & CHOICE;
      int sources = choice < SHAPES ? BeadShapes.SOURCE[choice] : choice == SOURCE_GAP ? 1 : 0;
      int targets = choice < SHAPES ? BeadShapes.TARGET[choice] : 1 - sources;
      gap =
          choice >= SHAPES
                  && (flags & (choice == SOURCE_GAP ? SOURCE_GAP_GOES_ON : TARGET_GAP_GOES_ON)) != 0
              ? choice
              : -1;
      path.push(new Step(row - sources, row, column - targets, column));
      row -= sources;
      column -= targets;
    }
    return List.copyOf(path);
  }

  /**
   * Scores each cell by the paths that reach it from the first cell (direction 1) or the last (-1):
   * by the best of them if the choices are to be noted, and else by their sum.
   */
  private double[] sweep(Band band, int direction, byte @Nullable [] choices) {
    double[] totals = new double[band.cells()];
    double[] inSourceGap = new double[band.columns() + 1];
    for (int row = direction > 0 ? 0 : band.rows();
        row >= 0 && row <= band.rows();
        row += direction) {
      double inTargetGap = NONE;
      WorkLimit.check();
      for (int column = direction > 0 ? band.low[row] : band.high[row], cell;
          (cell = band.cell(row, column)) >= 0;
          column += direction) {
        int above = band.cell(row - direction, column);
        int beside = band.cell(row, column - direction);
        double sourceStarts = above < 0 ? NONE : totals[above] + gapStart;
        double sourceGoesOn = above < 0 ? NONE : inSourceGap[column] + GAP_GOES_ON;
        double targetStarts = beside < 0 ? NONE : totals[beside] + gapStart;
        double targetGoesOn = inTargetGap + GAP_GOES_ON;
        boolean best = choices != null;
        inSourceGap[column] = combine(sourceStarts, sourceGoesOn, best);
        inTargetGap = combine(targetStarts, targetGoesOn, best);
        double total =
            above < 0 && beside < 0 ? 0 : combine(inSourceGap[column], inTargetGap, best);
        int choice = inTargetGap >= inSourceGap[column] ? TARGET_GAP : SOURCE_GAP;
        for (int shape = 0; shape < shapeCount; shape++) {
          int otherRow = row - direction * BeadShapes.SOURCE[shape];
          int otherColumn = column - direction * BeadShapes.TARGET[shape];
          int other = band.cell(otherRow, otherColumn);
          if (other >= 0) {
            double through =
                totals[other]
                    + scorer.of(Math.max(row, otherRow), Math.max(column, otherColumn), shape);
            choice = through > total ? shape : choice;
            total = combine(total, through, best);
          }
        }
        totals[cell] = total;
        if (choices != null) {
          choices[cell] =
              (byte)
                  (choice
                      | (sourceGoesOn > sourceStarts ? SOURCE_GAP_GOES_ON : 0)
                      | (targetGoesOn > targetStarts ? TARGET_GAP_GOES_ON : 0));
        }
      }
    }
    return totals;
  }

  private static double combine(double a, double b, boolean best) {
    double larger = a > b ? a : b;
    double distance = Math.abs(a - b);
    return best || !(distance < NEGLIGIBLE) ? larger : larger + Math.log(1 + Math.exp(-distance));
  }

  /** The probability of each step of a path, among all the paths in the band. */
  double[] probabilities(List<Step> path, Band band) {
    double[] before = sweep(band, 1, null);
    double[] after = sweep(band, -1, null);
    // What is left of each sentence's probability after all its beads is that of having none.
    double[] sourcePaired = new double[band.rows()];
    double[] targetPaired = new double[band.columns()];
    for (int row = 1; row <= band.rows(); row++) {
      WorkLimit.check();
      for (int column = band.low[row]; column <= band.high[row]; column++) {
        int end = band.cell(row, column);
        for (int shape = 0;
            shape < shapeCount && before[end] + after[end] - after[0] > -NEGLIGIBLE;
            shape++) {
          int start = band.cell(row - BeadShapes.SOURCE[shape], column - BeadShapes.TARGET[shape]);
          double probability =
              start < 0
                  ? 0
                  : Math.exp(before[start] + scorer.of(row, column, shape) + after[end] - after[0]);
          addToLast(sourcePaired, row, start < 0 ? 0 : BeadShapes.SOURCE[shape], probability);
          addToLast(targetPaired, column, start < 0 ? 0 : BeadShapes.TARGET[shape], probability);
        }
      }
    }
    return path.stream()
        .mapToDouble(
            step -> {
              if (!step.isPair()) {
                return 1
                    - (step.sourceCount() > 0
                        ? sourcePaired[step.sourceStart()]
                        : targetPaired[step.targetStart()]);
              }
              double own = scorer.of(step.sourceEnd(), step.targetEnd(), BeadShapes.shapeOf(step));
              return Math.exp(
                  before[band.cell(step.sourceStart(), step.targetStart())]
                      + own
                      + after[band.cell(step.sourceEnd(), step.targetEnd())]
                      - after[0]);
            })
        .map(probability -> Math.max(0, Math.min(1, probability)))
        .toArray();
  }

  private static void addToLast(double[] sums, int end, int count, double value) {
    for (int i = end - count; i < end; i++) {
      sums[i] += value;
    }
  }
}
