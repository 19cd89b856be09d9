package dev.dragoman.internal.windows;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents that can still reach a score. The leaves whose best scores together stay
 * below it cannot make a hit by themselves, so only the documents of the others are looked at.
 */
final class MaxScore {
  /** Covers the rounding of nested sums. */
  private static final double MARGIN = 1.0001;

  private final List<LeafNode> leaves;
  private final long queryCost;
  private final long[] candidates;

  /** The leaves before this one cannot make a hit by themselves. */
  private int firstEssential;

  /** The most that those leaves add up to. */
  private double nonEssentialScoreSum;

  private boolean worthwhile;

  /** No candidate lies between the last window and this document. */
  int next;

  MaxScore(Node root, Window window) {
    leaves = root.scoringLeaves().sorted(Comparator.comparingDouble(LeafNode::maxScore)).toList();
    queryCost = root.cost();
    candidates = window.newBits();
  }

  float maxScore() {
    return (float) (MARGIN * leaves.stream().mapToDouble(LeafNode::maxScore).sum());
  }

  /** The score is above 0, and never falls. */
  void require(float score) {
    int before = firstEssential;
    while (firstEssential < leaves.size()
        && MARGIN * (nonEssentialScoreSum + leaves.get(firstEssential).maxScore()) < score) {
      nonEssentialScoreSum += leaves.get(firstEssential++).maxScore();
    }
    if (firstEssential > before) {
      // A conjunction's rarest clause may be the better lead.
      worthwhile = leaves.stream().skip(firstEssential).mapToLong(LeafNode::cost).sum() < queryCost;
    }
  }

  /** The places that may hold a competitive hit, or null for all. */
  long @Nullable [] candidates(Window window) throws IOException {
    if (!worthwhile) {
      return null;
    }
    Arrays.fill(candidates, 0);
    next = NO_MORE_DOCS;
    for (LeafNode leaf : leaves.subList(firstEssential, leaves.size())) {
      next = Math.min(next, leaf.addAllTo(window, candidates));
    }
    return candidates;
  }
}
