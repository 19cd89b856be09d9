package dev.dragoman.internal.windows;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.internal.compat.BaseScorer;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** Hands out the hits of one window after the other. */
final class WindowScorer extends BaseScorer {
  private final Node root;
  private final Window window;
  private final int maxDoc;
  private final boolean scored;
  private final @Nullable MaxScore pruning;
  private final DocIdSetIterator iterator = new Documents();
  private double[] scores = new double[0];
  private int rank;
  private int doc = -1;
  private float minScore;

  /** One that prunes may be told what score a hit must reach. */
  WindowScorer(Weight weight, Node root, Window window, int maxDoc, boolean prunes) {
    super(weight);
    this.root = root;
    this.window = window;
    this.maxDoc = maxDoc;
    this.scored = root.isScored();
    this.pruning = prunes ? new MaxScore(root, window) : null;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public DocIdSetIterator iterator() {
    return iterator;
  }

  @Override
  public float score() {
    return scored ? (float) scores[rank] : 0;
  }

  @Override
  public float getMaxScore(int upTo) {
    return pruning == null ? Float.POSITIVE_INFINITY : pruning.maxScore();
  }

  @Override
  public void setMinCompetitiveScore(float score) {
    if (pruning != null && score > minScore) {
      minScore = score;
      pruning.require(score);
    }
  }

  /** Moves to the next window that may have a hit from the target on; false if there is none. */
  private boolean nextWindow(int target) throws IOException {
    int from =
        Math.max(
            Math.max(target, window.to), Math.max(root.next, pruning == null ? 0 : pruning.next));
    if (from >= maxDoc) {
      return false;
    }
    window.moveTo(from);
    if (root.match(window, pruning == null ? null : pruning.candidates(window))) {
      window.list(root.bits);
      if (scored) {
        Arrays.fill(scores, 0);
        window.giveBack(scores);
        scores = window.borrow();
        root.addScores(window, root.bits, scores);
      }
    }
    rank = -1;
    return true;
  }

  private final class Documents extends DocIdSetIterator {
    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      if (minScore == 0 && rank + 1 < window.count) {
        doc = window.from + window.places[++rank];
        return doc;
      }
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) throws IOException {
      do {
        while (target < window.to && ++rank < window.count) {
          doc = window.from + window.places[rank];
          if (doc >= target && (minScore == 0 || score() >= minScore)) {
            return doc;
          }
        }
      } while (nextWindow(target));
      doc = NO_MORE_DOCS;
      return doc;
    }

    @Override
    public long cost() {
      return root.cost();
    }
  }
}
