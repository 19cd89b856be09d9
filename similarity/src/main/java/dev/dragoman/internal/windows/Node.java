package dev.dragoman.internal.windows;

import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a query in one segment. For each window it first finds its documents, and then scores
 * those that turned out to be hits. Not thread-safe.
 */
abstract class Node {
  /** What {@link #match} found, if it returned true. */
  final long[] bits;

  /** No document of it lies between the last window and this one. */
  int next;

  Node(Window window) {
    bits = window.newBits();
  }

  /** Finds its documents among some places of the window, and returns whether there are any. */
  final boolean match(Window window, long @Nullable [] among) throws IOException {
    return next < window.to && find(window, among);
  }

  /** As {@link #match}, and it moves {@link #next} past the window. */
  abstract boolean find(Window window, long @Nullable [] among) throws IOException;

  /** Adds its score, by rank, for some of the window's hits. It has matched them all. */
  abstract void addScores(Window window, long[] wanted, double[] sums) throws IOException;

  /** Its leaves that add to the score. No document scores more than its leaves together. */
  abstract Stream<LeafNode> scoringLeaves();

  /** False if all its scores are 0, so that it need not be asked for them. */
  abstract boolean isScored();

  abstract long cost();

  /** As for {@link WindowPostings#isCostly}. */
  abstract boolean isCostly();
}
