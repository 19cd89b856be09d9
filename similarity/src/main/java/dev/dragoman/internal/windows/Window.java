package dev.dragoman.internal.windows;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The range of documents that a query is at in one segment. A document's place is its distance from
 * the start; sets of places are bits. Scores are kept by rank, which is a hit's number in the
 * window, so that their arrays are dense. Not thread-safe.
 */
final class Window {
  private final LeafReader segment;
  private final int size;
  private final Map<String, Norms> norms = new HashMap<>();
  private final Deque<double[]> spare = new ArrayDeque<>();

  int from;
  int to;

  /** The number of hits, the place of each, and the rank at each of those places. */
  int count;

  int[] places = new int[0];
  final char[] ranks;

  /** What {@link #listRanks} gave last. */
  int[] listed = new int[0];

  /** The size is rounded up to whole longs of bits. */
  Window(LeafReader segment, int size) {
    this.segment = segment;
    this.size = FixedBitSet.bits2words(size) * Long.SIZE;
    this.ranks = new char[this.size];
  }

  long[] newBits() {
    return new long[size / Long.SIZE];
  }

  double shareOfSegment() {
    return (double) size / segment.maxDoc();
  }

  void moveTo(int start) {
    from = start;
    to = (int) Math.min(NO_MORE_DOCS, (long) start + size);
    count = 0;
  }

  /** Takes these places as the hits. */
  void list(long[] hits) {
    int total = WindowBits.count(hits);
    places = ArrayUtil.grow(places, total + 4);
    int[] all = places;
    for (int i = 0, end = 0; i < hits.length; i++) {
      long word = hits[i];
      int at = end;
      end += Long.bitCount(word);
      // Four at a time, even past the last: a branch for each bit would be mispredicted.
      do {
        for (int step = 0; step < 4; step++) {
          all[at++] = i << 6 | Long.numberOfTrailingZeros(word);
          word &= word - 1;
        }
      } while (word != 0);
    }
    for (int rank = 0; rank < total; rank++) {
      ranks[all[rank]] = (char) rank;
    }
    count = total;
  }

  /** Puts the ranks of some of the hits into {@link #listed}, and returns their number. */
  int listRanks(long[] some) {
    listed = ArrayUtil.growNoCopy(listed, count);
    if (WindowBits.count(some) == count) {
      for (int rank = 0; rank < count; rank++) {
        listed[rank] = rank;
      }
      return count;
    }
    int end = 0;
    for (int i = 0; i < some.length; i++) {
      for (long word = some[i]; word != 0; word &= word - 1) {
        listed[end++] = ranks[i << 6 | Long.numberOfTrailingZeros(word)];
      }
    }
    return end;
  }

  /** An array with a 0 for each hit, which must be so again when it is given back. */
  double[] borrow() {
    double[] sums = spare.poll();
    return sums == null || sums.length < count ? new double[places.length] : sums;
  }

  void giveBack(double[] sums) {
    spare.push(sums);
  }

  /** The norm of each hit in a field. */
  long[] norms(String field) throws IOException {
    Norms known = norms.get(field);
    if (known == null) {
      known = new Norms(segment.getNormValues(field));
      norms.put(field, known);
    }
    if (known.windowEnd != to) {
      known.windowEnd = to;
      known.byRank = ArrayUtil.grow(known.byRank, count);
      NumericDocValues values = known.values;
      for (int rank = 0; rank < count; rank++) {
        known.byRank[rank] =
            values != null && values.advanceExact(from + places[rank]) ? values.longValue() : 1;
      }
    }
    return known.byRank;
  }

  private static final class Norms {
    final @Nullable NumericDocValues values;
    long[] byRank = new long[0];
    int windowEnd;

    Norms(@Nullable NumericDocValues values) {
      this.values = values;
    }
  }
}
