package dev.dragoman.internal.windows;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.util.ArrayUtil;

/** A part of a query in one segment. Not thread-safe. */
abstract class Node {
  final Hits hits = new Hits();

  /** No document of it lies between the last window and this one. */
  int next = -1;

  /**
   * Finds the documents from a start that is past the last window, in order.
   *
   * @param sums free for use once the parts of this node are filled
   * @return its own hits, or those of a part if they are the same
   */
  abstract Hits fill(int from, int to, WindowAccumulator sums) throws IOException;

  abstract long cost();

  /** Any other query, through its own scorer. */
  static final class Other extends Node {
    private final Scorer scorer;
    private final boolean scored;
    private final DocIdSetIterator docs;

    Other(Scorer scorer, boolean scored) {
      this.scored = scored;
      this.scorer = scorer;
      this.docs = scorer.iterator();
    }

    @Override
    Hits fill(int from, int to, WindowAccumulator sums) throws IOException {
      hits.count = 0;
      for (next = docs.docID() < from ? docs.advance(from) : docs.docID();
          next < to;
          next = docs.nextDoc()) {
        hits.places = ArrayUtil.grow(hits.places, hits.count + 1);
        hits.scores = ArrayUtil.grow(hits.scores, hits.places.length);
        hits.places[hits.count] = next - from;
        hits.scores[hits.count++] = scored ? scorer.score() : 0;
      }
      return hits;
    }

    @Override
    long cost() {
      return docs.cost();
    }
  }
}
