package dev.dragoman.internal.windows;

import org.apache.lucene.util.ArrayUtil;

/** Documents of one window, by their places in it, with their scores. */
final class Hits {
  int[] places = new int[0];
  float[] scores = new float[0];
  int count;

  void reserve(int size) {
    if (places.length < size) {
      places = new int[ArrayUtil.oversize(size, Integer.BYTES)];
      scores = new float[places.length];
    }
  }
}
