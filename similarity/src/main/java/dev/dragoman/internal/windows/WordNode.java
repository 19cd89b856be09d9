package dev.dragoman.internal.windows;

import java.io.IOException;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** The translations of one word, scored as one term. */
final class WordNode extends Node {
  private final WordPostings postings;
  private final @Nullable SimScorer similarity;
  private final boolean likelyOnly;

  /** Without a similarity, all scores are 0. */
  WordNode(WordPostings postings, @Nullable SimScorer similarity, boolean likelyOnly) {
    this.postings = postings;
    this.similarity = similarity;
    this.likelyOnly = likelyOnly;
  }

  @Override
  Hits fill(int from, int to, WindowAccumulator sums) throws IOException {
    postings.read(from, to, sums);
    Hits found = likelyOnly ? postings.likely : postings.all;
    hits.places = found.places;
    hits.scores = ArrayUtil.grow(hits.scores, found.count);
    hits.count = found.count;
    if (similarity != null) {
      long[] lengths = postings.lengths(from);
      for (int k = 0; k < found.count; k++) {
        hits.scores[k] = similarity.score(found.scores[k], lengths[k]);
      }
    }
    next = likelyOnly ? postings.nextLikely : postings.next;
    return hits;
  }

  @Override
  long cost() {
    return postings.cost();
  }
}
