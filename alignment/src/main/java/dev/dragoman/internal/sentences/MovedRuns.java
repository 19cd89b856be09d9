package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.LOOSE;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.MIN_GAIN;

import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextIndex;
import dev.dragoman.internal.evidence.TextPair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Finds the runs of the target that stand elsewhere in the source. A sentence that is held loosely
 * in its bead looks for a better partner, and from there a run grows in both directions for as long
 * as it gains more than the beads that it breaks would lose.
 */
final class MovedRuns {

  private static final double ALONE = -0.5;
  private static final double SKIP = -4;
  private static final double GIVE_UP = 6;

  private static final int CANDIDATES = 2;
  private static final int POSTINGS = 4_000;

  private final Alignment alignment;
  private final FineScores scores;

  /** For each side and sentence, what the path loses without it. */
  private final double[][] holds;

  private final List<Step> runs = new ArrayList<>();

  private record Reach(int row, int column, double gain) {}

  MovedRuns(Alignment alignment, TextPair taught) {
    this.alignment = alignment;
    scores = new FineScores(alignment, taught);
    holds = new double[][] {new double[taught.source().size()], new double[taught.target().size()]};
    alignment.path().forEach(this::noteHolds);
    for (Step seed : seeds(taught)) {
      if (holds[0][seed.sourceStart()] < LOOSE && holds[1][seed.targetStart()] < LOOSE) {
        grow(seed);
      }
    }
    runs.sort(Comparator.comparingInt(Step::sourceStart));
  }

  private void noteHolds(Step step) {
    double own = step.isPair() ? Math.max(0, scores.of(step)) : ALONE;
    Arrays.fill(holds[0], step.sourceStart(), step.sourceEnd(), own);
    Arrays.fill(holds[1], step.targetStart(), step.targetEnd(), own);
    // A sentence at the edge of a long side may have been swept in.
    if (step.isPair() && step.sourceCount() > 1) {
      holds[0][step.sourceStart()] = loss(own, step, 1, 0, 0, 0);
      holds[0][step.sourceEnd() - 1] = loss(own, step, 0, 1, 0, 0);
    }
    if (step.isPair() && step.targetCount() > 1) {
      holds[1][step.targetStart()] = loss(own, step, 0, 0, 1, 0);
      holds[1][step.targetEnd() - 1] = loss(own, step, 0, 0, 0, 1);
    }
  }

  private double loss(double own, Step step, int top, int bottom, int left, int right) {
    Step rest =
        new Step(
            step.sourceStart() + top,
            step.sourceEnd() - bottom,
            step.targetStart() + left,
            step.targetEnd() - right);
    return Math.max(0, own - Math.max(0, scores.of(rest)));
  }

  /** Pairs of loose sentences that look like translations, the likeliest first. */
  private List<Step> seeds(TextPair texts) {
    int[] columns = loose(1);
    TextIndex.Searcher index =
        TextIndex.ofSentences(texts.forward(), texts.target(), columns).new Searcher();
    return IntStream.of(loose(0))
        .boxed()
        .flatMap(
            row ->
                index.find(texts.source().words()[row], CANDIDATES, POSTINGS).stream()
                    .map(
                        hit ->
                            new Step(row, row + 1, columns[hit.text()], columns[hit.text()] + 1)))
        .map(seed -> Map.entry(seed, scores.of(seed)))
        .filter(seed -> seed.getValue() > 0)
        .sorted(Map.Entry.<Step, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private int[] loose(int side) {
    return IntStream.range(0, holds[side].length).filter(i -> holds[side][i] < LOOSE).toArray();
  }

  private void grow(Step seed) {
    Step best = seed;
    double bestGain = 0;
    for (int corner = 0; corner < 2; corner++) {
      Reach back = reach(seed.sourceStart() + corner, seed.targetStart() + corner, -1);
      Reach on = reach(seed.sourceStart() + corner, seed.targetStart() + corner, 1);
      if (back.gain + on.gain > bestGain) {
        best = new Step(back.row, on.row, back.column, on.column);
        bestGain = back.gain + on.gain;
      }
    }
    if (bestGain > MIN_GAIN + Math.log(holds[1].length)) {
      runs.add(best);
      Arrays.fill(holds[0], best.sourceStart(), best.sourceEnd(), Double.POSITIVE_INFINITY);
      Arrays.fill(holds[1], best.targetStart(), best.targetEnd(), Double.POSITIVE_INFINITY);
    }
  }

  /** The point that gains most, of those that beads lead to from a corner in one direction. */
  private Reach reach(int row, int column, int direction) {
    Reach best = new Reach(row, column, 0);
    PriorityQueue<Reach> open =
        new PriorityQueue<>(
            Comparator.<Reach>comparingInt(point -> direction * (point.row + point.column))
                .thenComparingInt(Reach::row)
                .thenComparingDouble(point -> -point.gain));
    open.add(best);
    for (Reach last = null; !open.isEmpty(); ) {
      Reach point = open.remove();
      if (point.gain < best.gain - GIVE_UP
          || (last != null && last.row == point.row && last.column == point.column)) {
        continue;
      }
      last = point;
      best = point.gain > best.gain ? point : best;
      for (int shape = -2; shape < BeadShapes.SMALL; shape++) {
        int nextRow = point.row + direction * (shape < 0 ? shape + 2 : BeadShapes.SOURCE[shape]);
        int nextColumn =
            point.column + direction * (shape < 0 ? -shape - 1 : BeadShapes.TARGET[shape]);
        Step step =
            new Step(
                Math.min(point.row, nextRow),
                Math.max(point.row, nextRow),
                Math.min(point.column, nextColumn),
                Math.max(point.column, nextColumn));
        double lost =
            held(0, step.sourceStart(), step.sourceEnd())
                + held(1, step.targetStart(), step.targetEnd());
        if (lost < Double.POSITIVE_INFINITY) {
          open.add(
              new Reach(
                  nextRow,
                  nextColumn,
                  point.gain - lost + (step.isPair() ? scores.of(step) : SKIP)));
        }
      }
    }
    return best;
  }

  private double held(int side, int from, int to) {
    double sum = from < 0 || to > holds[side].length ? Double.POSITIVE_INFINITY : 0;
    for (int i = from; i < to && sum < Double.POSITIVE_INFINITY; i++) {
      sum += holds[side][i];
    }
    return sum;
  }

  /**
   * The target's sentences in the order of the source.
   *
   * @param steps the path and the runs, in the new numbers, without the beads that the runs broke
   */
  record Reordering(int[] order, List<Step> steps) {}

  Reordering reordering() {
    IntArrayList order = new IntArrayList();
    List<Step> steps = new ArrayList<>();
    Deque<Step> waiting = new ArrayDeque<>(runs);
    for (Step step : alignment.path()) {
      // A run that was swept into the start of a bead stands before that bead's own target.
      while (!waiting.isEmpty()
          && waiting.element().sourceStart() <= step.sourceStart()
          && step.sourceCount() > 0) {
        place(waiting.remove(), order, steps);
      }
      int start = order.size();
      IntStream.range(step.targetStart(), step.targetEnd())
          .filter(j -> holds[1][j] < Double.POSITIVE_INFINITY)
          .forEach(order::add);
      if (held(0, step.sourceStart(), step.sourceEnd()) < Double.POSITIVE_INFINITY
          && order.size() - start == step.targetCount()
          && (steps.isEmpty() || steps.get(steps.size() - 1).sourceEnd() <= step.sourceStart())) {
        steps.add(new Step(step.sourceStart(), step.sourceEnd(), start, order.size()));
      }
    }
    waiting.forEach(run -> place(run, order, steps));
    return new Reordering(order.toIntArray(), steps);
  }

  private static void place(Step run, IntArrayList order, List<Step> steps) {
    steps.add(
        new Step(
            run.sourceStart(), run.sourceEnd(), order.size(), order.size() + run.targetCount()));
    IntStream.range(run.targetStart(), run.targetEnd()).forEach(order::add);
  }
}
