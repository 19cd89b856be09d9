package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.AlternativePostings;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** The merged lists of a word, which all clauses that have the word share. Not thread-safe. */
final class WordPostings {
  /** The documents of the current window, with their frequencies as scores. */
  final Hits all = new Hits();

  /** Those of them that hold a likely alternative. */
  final Hits likely;

  /** The first document after the window, and the first such with a likely alternative. */
  int next;

  int nextLikely;

  private final AlternativePostings[] lists;
  private final boolean[] unlikely;
  private final int[] nexts;
  private final @Nullable NumericDocValues norms;
  private long[] lengths = new long[0];
  private boolean lengthsRead;
  private int windowEnd = -1;

  WordPostings(
      List<AlternativePostings> lists,
      Set<Alternative> unlikely,
      @Nullable NumericDocValues norms) {
    this.lists = lists.toArray(AlternativePostings[]::new);
    this.unlikely = new boolean[lists.size()];
    this.nexts = new int[lists.size()];
    this.norms = norms;
    for (int i = 0; i < lists.size(); i++) {
      this.unlikely[i] = unlikely.contains(lists.get(i).alternative());
    }
    likely = unlikely.isEmpty() ? all : new Hits();
  }

  /** Moves to a window, unless another clause has done so. */
  void read(int from, int to, WindowAccumulator sums) throws IOException {
    if (windowEnd == to) {
      return;
    }
    windowEnd = to;
    lengthsRead = false;
    next = DocIdSetIterator.NO_MORE_DOCS;
    nextLikely = DocIdSetIterator.NO_MORE_DOCS;
    for (int i = 0; i < lists.length; i++) {
      if (nexts[i] < to) {
        nexts[i] = lists[i].addTo(from, to, sums.totals, unlikely[i] ? sums.laterBits : sums.bits);
      }
      next = Math.min(next, nexts[i]);
      nextLikely = unlikely[i] ? nextLikely : Math.min(nextLikely, nexts[i]);
    }
    sums.drainTo(likely, all);
    for (int k = 0; k < all.count; k++) {
      all.scores[k] = (float) sums.totals[all.places[k]];
      sums.totals[all.places[k]] = 0;
    }
  }

  /** The norm of each of {@link #all}. */
  long[] lengths(int from) throws IOException {
    lengths = ArrayUtil.grow(lengths, all.count);
    for (int k = 0; !lengthsRead && k < all.count; k++) {
      lengths[k] =
          norms != null && norms.advanceExact(from + all.places[k]) ? norms.longValue() : 1;
    }
    lengthsRead = true;
    return lengths;
  }

  long cost() {
    return Stream.of(lists).mapToLong(AlternativePostings::cost).sum();
  }
}
