package dev.dragoman.internal.compounds;

/**
 * A set of well-mixed hashes in two bytes each, which wrongly has one in a hundred others. A
 * look-up reads one word of memory. It is thread-safe once all are added.
 */
public final class BloomFilter {
  private static final int HASHES_A_WORD = 4;

  private final long[] words;

  public BloomFilter(long size) {
    words = new long[Math.toIntExact(size / HASHES_A_WORD + 1)];
  }

  public void add(long hash) {
    words[wordOf(hash)] |= bitsOf(hash);
  }

  public boolean mayHold(long hash) {
    return (~words[wordOf(hash)] & bitsOf(hash)) == 0;
  }

  private int wordOf(long hash) {
    return (int) (((hash >>> 32) * words.length) >>> 32);
  }

  private static long bitsOf(long hash) {
    return 1L << hash | 1L << (hash >>> 6) | 1L << (hash >>> 12) | 1L << (hash >>> 18);
  }
}
