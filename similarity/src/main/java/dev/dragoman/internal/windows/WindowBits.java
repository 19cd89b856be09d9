package dev.dragoman.internal.windows;

import org.jspecify.annotations.Nullable;

/** Sets of a window's places, as bits in arrays of one length. Null stands for all places. */
final class WindowBits {
  private WindowBits() {}

  static boolean has(long[] set, int place) {
    return (set[place >> 6] & 1L << place) != 0;
  }

  static int count(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The first place of the set from this one on, or -1. */
  static int next(long[] set, int place) {
    int i = place >> 6;
    long word = set[i] & -1L << place;
    while (word == 0) {
      if (++i == set.length) {
        return -1;
      }
      word = set[i];
    }
    return i << 6 | Long.numberOfTrailingZeros(word);
  }

  /** Makes the target what both have, and returns whether that is anything. */
  static boolean intersect(long[] target, long[] one, long @Nullable [] other) {
    long[] second = other == null ? one : other;
    long any = 0;
    for (int i = 0; i < target.length; i++) {
      target[i] = one[i] & second[i];
      any |= target[i];
    }
    return any != 0;
  }

  static void add(long[] target, long[] more) {
    for (int i = 0; i < target.length; i++) {
      target[i] |= more[i];
    }
  }

  static void remove(long[] target, long[] removed) {
    for (int i = 0; i < target.length; i++) {
      target[i] &= ~removed[i];
    }
  }

  static boolean contains(long[] whole, long[] part) {
    long outside = 0;
    for (int i = 0; i < whole.length; i++) {
      outside |= part[i] & ~whole[i];
    }
    return outside == 0;
  }
}
