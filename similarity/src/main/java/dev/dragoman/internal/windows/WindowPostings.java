package dev.dragoman.internal.windows;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Reads some postings a window at a time. It gives a value for each: a weighted frequency, or a
 * score. A place may be listed more than once. Not thread-safe.
 */
abstract class WindowPostings {
  final long[] bits;
  int[] places = new int[16];
  float[] values = new float[16];
  int count;

  /** No posting lies between the last window and this document. */
  int next;

  /** The window that was read last, and the places of it that were asked for. */
  private int windowEnd;

  private long @Nullable [] covered;
  private boolean whole;

  /** Second iterators, for a clause that asks for places which these have skipped. */
  private @Nullable WindowPostings second;

  WindowPostings(Window window) {
    bits = window.newBits();
  }

  /**
   * Returns postings that have read at least these places of the window. All clauses with the same
   * word share one object, so that its postings are nearly always read once.
   */
  final WindowPostings read(Window window, long @Nullable [] among) throws IOException {
    if (windowEnd != window.to) {
      windowEnd = window.to;
      if (count > 0) {
        Arrays.fill(bits, 0);
        count = 0;
      }
      whole = among == null || next >= window.to;
      if (among != null && !whole) {
        covered = covered == null ? window.newBits() : covered;
        System.arraycopy(among, 0, covered, 0, among.length);
      }
      if (next < window.to) {
        next = Math.max(window.to, readLists(window, among));
      }
      return this;
    } else if (whole || (among != null && covered != null && WindowBits.contains(covered, among))) {
      return this;
    }
    second = second == null ? reopen(window) : second;
    return second.read(window, among);
  }

  final void add(int place, float value) {
    if (count == places.length) {
      places = ArrayUtil.grow(places);
      values = ArrayUtil.growExact(values, places.length);
    }
    places[count] = place;
    values[count++] = value;
    bits[place >> 6] |= 1L << place;
  }

  /**
   * Leapfrogs a list with some places.
   *
   * @return its first document at one of them, from the one that it is on; or else one after the
   *     window
   */
  static int seek(DocIdSetIterator list, int current, Window window, long[] among)
      throws IOException {
    int doc = current;
    while (doc < window.to) {
      int place = WindowBits.next(among, Math.max(0, doc - window.from));
      if (place < 0) {
        return window.to;
      } else if (window.from + place == doc) {
        break;
      }
      doc = list.advance(window.from + place);
    }
    return doc;
  }

  /** Adds the postings at these places, and returns a document that no later posting is before. */
  abstract int readLists(Window window, long @Nullable [] among) throws IOException;

  abstract WindowPostings reopen(Window window) throws IOException;

  abstract long cost();

  /** Whether a document must be checked beyond its postings, so that others should narrow first. */
  boolean isCostly() {
    return false;
  }
}
