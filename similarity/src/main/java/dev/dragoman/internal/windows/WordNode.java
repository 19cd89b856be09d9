package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.AlternativePostings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** The translations of one word, scored as one term. */
final class WordNode extends Node {
  private final Postings postings;
  private final SimScorer similarity;

  /** The merged lists of a word. A phrase is in the clause of each of its words, and read once. */
  static final class Postings {
    private final AlternativePostings[] lists;
    private final int[] nexts;
    private final @Nullable NumericDocValues norms;

    /** Their scores are the frequencies. */
    private final Hits found = new Hits();

    private long[] lengths = new long[0];
    private int windowEnd = -1;
    private int next;

    Postings(List<AlternativePostings> lists, @Nullable NumericDocValues norms) {
      this.lists = lists.toArray(AlternativePostings[]::new);
      this.nexts = new int[lists.size()];
      this.norms = norms;
    }

    private void read(int from, int to, WindowAccumulator tally) throws IOException {
      windowEnd = to;
      next = DocIdSetIterator.NO_MORE_DOCS;
      for (int i = 0; i < lists.length; i++) {
        nexts[i] = nexts[i] < to ? lists[i].addTo(from, to, tally.floats, tally.bits) : nexts[i];
        next = Math.min(next, nexts[i]);
      }
      tally.drainTo(found);
      lengths = ArrayUtil.grow(lengths, found.count);
      for (int k = 0; k < found.count; k++) {
        int place = found.places[k];
        found.scores[k] = tally.floats[place];
        tally.floats[place] = 0;
        lengths[k] = norms != null && norms.advanceExact(from + place) ? norms.longValue() : 1;
      }
    }
  }

  WordNode(Postings postings, SimScorer similarity) {
    this.postings = postings;
    this.similarity = similarity;
  }

  @Override
  Hits fill(int from, int to, WindowAccumulator tally) throws IOException {
    if (postings.windowEnd != to) {
      postings.read(from, to, tally);
    }
    Hits found = postings.found;
    hits.places = found.places;
    hits.scores = ArrayUtil.grow(hits.scores, found.count);
    hits.count = found.count;
    for (int k = 0; k < found.count; k++) {
      hits.scores[k] = similarity.score(found.scores[k], postings.lengths[k]);
    }
    next = postings.next;
    return hits;
  }

  @Override
  long cost() {
    return Stream.of(postings.lists).mapToLong(AlternativePostings::cost).sum();
  }
}
