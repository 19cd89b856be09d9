package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * The postings of many alternatives in one segment as one list. It has deleted documents too, so
 * that it lasts as long as the segment. Immutable.
 */
public final class MergedList {
  /** In order, and ended by {@code NO_MORE_DOCS}. */
  public final int[] docs;

  /** For each, the weighted sum of the alternatives' frequencies. */
  public final float[] freqs;

  private MergedList(int[] docs, float[] freqs) {
    this.docs = docs;
    this.freqs = freqs;
  }

  int size() {
    return docs.length - 1;
  }

  /** Takes one list after the other. Not thread-safe. */
  static final class Builder {
    /** So many documents are summed at a time, so that no array is as long as the segment. */
    private static final int WINDOW = 4096;

    private final IntArrayList docs = new IntArrayList();
    private final FloatArrayList freqs = new FloatArrayList();
    private final IntArrayList starts = new IntArrayList();

    int size() {
      return docs.size();
    }

    void add(AlternativePostings list) throws IOException {
      DocIdSetIterator iterator = list.approximation();
      starts.add(docs.size());
      for (int doc; (doc = iterator.nextDoc()) != NO_MORE_DOCS; ) {
        int freq = list.freq();
        if (freq > 0) {
          docs.add(doc);
          freqs.add(list.weight() * freq);
        }
      }
      docs.add(NO_MORE_DOCS);
      freqs.add(0);
    }

    MergedList build() {
      if (starts.size() == 1) {
        return new MergedList(docs.toIntArray(), freqs.toFloatArray());
      }
      int[] merged = new int[docs.size() + 1];
      float[] mergedFreqs = new float[merged.length];
      float[] sums = new float[starts.isEmpty() ? 0 : WINDOW];
      long[] bits = new long[sums.length / Long.SIZE];
      int size = 0;
      for (int from = 0, next; from != NO_MORE_DOCS; from = next) {
        next = sum(from, sums, bits);
        for (int i = 0; i < bits.length; i++) {
          for (; bits[i] != 0; bits[i] &= bits[i] - 1) {
            int place = i << 6 | Long.numberOfTrailingZeros(bits[i]);
            merged[size] = from + place;
            mergedFreqs[size++] = sums[place];
            sums[place] = 0;
          }
        }
      }
      merged[size] = NO_MORE_DOCS;
      return new MergedList(Arrays.copyOf(merged, size + 1), Arrays.copyOf(mergedFreqs, size));
    }

    /** Adds up one window, moves the lists past it, and returns the first document after it. */
    private int sum(int from, float[] sums, long[] bits) {
      int[] all = docs.elements();
      float[] values = freqs.elements();
      int[] cursors = starts.elements();
      int to = (int) Math.min(NO_MORE_DOCS, (long) from + WINDOW);
      int next = NO_MORE_DOCS;
      for (int list = 0; list < starts.size(); list++) {
        int at = cursors[list];
        for (; all[at] < to; at++) {
          int place = all[at] - from;
          sums[place] += values[at];
          bits[place >> 6] |= 1L << place;
        }
        cursors[list] = at;
        next = Math.min(next, all[at]);
      }
      return next;
    }
  }
}
