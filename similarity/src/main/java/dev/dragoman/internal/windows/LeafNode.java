package dev.dragoman.internal.windows;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/** The translations of a word, scored as one term; or another query. */
final class LeafNode extends Node {
  private final WindowPostings[] postings;
  private final WindowPostings[] read;
  private final @Nullable Scoring scoring;

  /**
   * How the values of the postings become scores.
   *
   * @param similarity null if they are scores already
   */
  record Scoring(@Nullable SimScorer similarity, String field, float maxScore) {}

  /** Without a scoring, it only matches. */
  LeafNode(List<WindowPostings> postings, @Nullable Scoring scoring, Window window) {
    super(window);
    this.postings = postings.toArray(WindowPostings[]::new);
    this.read = this.postings.clone();
    this.scoring = scoring;
  }

  @Override
  boolean find(Window window, long @Nullable [] among) throws IOException {
    long[] found = null;
    next = NO_MORE_DOCS;
    for (int i = 0; i < postings.length; i++) {
      read[i] = postings[i].read(window, among);
      next = Math.min(next, read[i].next);
      if (read[i].count == 0) {
        continue;
      }
      if (found == null) {
        found = read[i].bits;
      } else {
        WindowBits.intersect(bits, found, null);
        WindowBits.add(bits, read[i].bits);
        found = bits;
      }
    }
    return found != null && WindowBits.intersect(bits, found, among);
  }

  /** Adds its documents in the whole window to a set, and leaves them to be matched again. */
  int addAllTo(Window window, long[] set) throws IOException {
    int first = NO_MORE_DOCS;
    for (WindowPostings each : postings) {
      WindowPostings whole = each.read(window, null);
      first = Math.min(first, whole.next);
      WindowBits.add(set, whole.bits);
    }
    return first;
  }

  @Override
  void addScores(Window window, long[] wanted, double[] sums) throws IOException {
    SimScorer similarity = Objects.requireNonNull(scoring).similarity;
    if (similarity == null) {
      addValues(window, wanted, sums);
      return;
    }
    long[] norms = window.norms(scoring.field);
    double[] freqs = window.borrow();
    addValues(window, wanted, freqs);
    for (WindowPostings each : read) {
      for (int k = 0; k < each.count; k++) {
        int place = each.places[k];
        int rank = window.ranks[place];
        if (WindowBits.has(wanted, place) && freqs[rank] != 0) {
          sums[rank] += similarity.score((float) freqs[rank], norms[rank]);
          freqs[rank] = 0;
        }
      }
    }
    window.giveBack(freqs);
  }

  private void addValues(Window window, long[] wanted, double[] sums) {
    for (WindowPostings each : read) {
      for (int k = 0; k < each.count; k++) {
        if (WindowBits.has(wanted, each.places[k])) {
          sums[window.ranks[each.places[k]]] += each.values[k];
        }
      }
    }
  }

  float maxScore() {
    return scoring == null ? 0 : scoring.maxScore;
  }

  @Override
  Stream<LeafNode> scoringLeaves() {
    return scoring == null ? Stream.empty() : Stream.of(this);
  }

  @Override
  boolean isScored() {
    return scoring != null;
  }

  @Override
  long cost() {
    return postings[0].cost() + (postings.length > 1 ? postings[1].cost() : 0);
  }

  @Override
  boolean isCostly() {
    return postings[0].isCostly();
  }
}
