package dev.dragoman.internal.windows;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/** Sums for each document of a window. Whoever has used one leaves it all 0. Not thread-safe. */
final class WindowAccumulator {
  static final int WINDOW = 4096;

  private static final int MOST_SPARE = 64;
  private static final Queue<WindowAccumulator> SPARE = new ArrayBlockingQueue<>(MOST_SPARE);

  final long[] bits = new long[WINDOW / Long.SIZE];
  final long[] laterBits = new long[WINDOW / Long.SIZE];
  final float[] floats = new float[WINDOW];
  final double[] totals = new double[WINDOW];
  final long[] counts = new long[WINDOW];

  /** Making one for each segment would cost more than most segments' postings. */
  static WindowAccumulator borrow() {
    WindowAccumulator spare = SPARE.poll();
    return spare == null ? new WindowAccumulator() : spare;
  }

  /** One that a failure left in use is not given back. */
  void giveBack() {
    SPARE.offer(this);
  }

  /**
   * Lists the places in {@link #bits}, and then those in it or {@link #laterBits}, and clears both.
   */
  void drainTo(Hits first, Hits both) {
    if (!first.equals(both)) {
      for (int i = 0; i < bits.length; i++) {
        laterBits[i] |= bits[i];
      }
      drainTo(first);
      System.arraycopy(laterBits, 0, bits, 0, bits.length);
      Arrays.fill(laterBits, 0);
    }
    drainTo(both);
  }

  /** Lists the places whose bits are set, in order, and clears the bits. */
  void drainTo(Hits hits) {
    long used = 0;
    int size = 0;
    for (int i = 0; i < bits.length; i++) {
      size += Long.bitCount(bits[i]);
      used |= ((bits[i] | -bits[i]) >>> 63) << i;
    }
    hits.reserve(size + 1);
    int[] places = hits.places;
    // Most words have one or two bits, and a branch for each would be mispredicted.
    for (int count = 0; used != 0; used &= used - 1) {
      int i = Long.numberOfTrailingZeros(used);
      long word = bits[i];
      int end = count + Long.bitCount(word);
      bits[i] = 0;
      do {
        places[count++] = i << 6 | Long.numberOfTrailingZeros(word);
        word &= word - 1;
        places[count++] = i << 6 | Long.numberOfTrailingZeros(word);
        word &= word - 1;
      } while (word != 0);
      count = end;
    }
    hits.count = size;
  }
}
