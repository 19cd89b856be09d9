package dev.dragoman.internal.readers;

import java.io.IOException;

/** Takes the entries of a dictionary, in the order of its own languages. */
public interface Entries {
  /** Takes a headword and one translation, with how much it counts beside the others. */
  void add(String first, String second, float weight, long line) throws IOException;

  /** The weight of a headword's n-th sense, from 0: dictionaries put the common ones first. */
  static float weightOfSense(int rank) {
    return 1 / (1 + 0.3f * rank);
  }
}
