package dev.dragoman.internal.facts;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Words in the order of their first eight bytes, or of their last. A search reads one array, where
 * comparing whole words would wait for memory three times a step. Immutable.
 */
final class PartOrder {
  static final int BYTES_A_WORD = Long.BYTES + Integer.BYTES;
  private static final int MOST_SCANNED = 20_000;

  private final byte[] bytes;
  private final int[] starts;
  private final boolean ending;
  private final long[] keys;
  private final int[] ids;

  /** Takes the words' bytes in a row, and where each begins. */
  PartOrder(byte[] bytes, int[] starts, boolean ending) {
    this.bytes = bytes;
    this.starts = starts;
    this.ending = ending;
    long[] own =
        IntStream.range(0, starts.length - 1)
            .mapToLong(id -> key(bytes, starts[id], starts[id + 1], 0))
            .toArray();
    ids = IntStream.range(0, own.length).toArray();
    IntArrays.mergeSort(ids, (one, other) -> Long.compare(own[one], own[other]));
    keys = IntStream.of(ids).mapToLong(id -> own[id]).toArray();
  }

  private long key(byte[] text, int from, int to, int padding) {
    long key = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      key =
          key << Byte.SIZE
              | (i < to - from ? text[ending ? to - 1 - i : from + i] & 0xFF : padding);
    }
    return key;
  }

  /** Visits the numbers of the words that have the part at that end. */
  void forEachWith(byte[] part, IntConsumer visitor) {
    long least = key(part, 0, part.length, 0);
    long most = key(part, 0, part.length, 0xFF);
    int low = 0;
    for (int high = keys.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (keys[middle] < least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low; i < Math.min(keys.length, low + MOST_SCANNED) && keys[i] <= most; i++) {
      if (part.length <= Long.BYTES || has(ids[i], part)) {
        visitor.accept(ids[i]);
      }
    }
  }

  private boolean has(int id, byte[] part) {
    int from = ending ? starts[id + 1] - part.length : starts[id];
    return part.length <= starts[id + 1] - starts[id]
        && Arrays.equals(bytes, from, from + part.length, part, 0, part.length);
  }
}
