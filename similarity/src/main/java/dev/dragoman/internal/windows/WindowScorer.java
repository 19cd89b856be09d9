package dev.dragoman.internal.windows;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** Hands out the hits of one window after the other. */
final class WindowScorer extends Scorer {
  private final Node root;
  private final int maxDoc;
  private final DocIdSetIterator iterator = new Documents();
  private Hits hits = new Hits();
  private int from;
  private int to;
  private int index = -1;
  private int doc = -1;
  private float leastScore;

  WindowScorer(Weight weight, Node root, int maxDoc) {
    super(weight);
    this.root = root;
    this.maxDoc = maxDoc;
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
    return hits.scores[index];
  }

  @Override
  public float getMaxScore(int upTo) {
    return Float.POSITIVE_INFINITY;
  }

  @Override
  public void setMinCompetitiveScore(float minScore) {
    leastScore = minScore;
  }

  private final class Documents extends DocIdSetIterator {
    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) throws IOException {
      while (true) {
        while (++index < hits.count) {
          doc = from + hits.places[index];
          if (doc >= target && hits.scores[index] >= leastScore) {
            return doc;
          }
        }
        from = Math.max(Math.max(target, to), root.next);
        if (from >= maxDoc) {
          doc = NO_MORE_DOCS;
          return doc;
        }
        to = (int) Math.min(NO_MORE_DOCS, (long) from + WindowAccumulator.WINDOW);
        WindowAccumulator sums = WindowAccumulator.borrow();
        hits = root.fill(from, to, sums);
        sums.giveBack();
        index = -1;
      }
    }

    @Override
    public long cost() {
      return root.cost();
    }
  }
}
