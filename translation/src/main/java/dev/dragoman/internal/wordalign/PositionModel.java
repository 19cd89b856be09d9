package dev.dragoman.internal.wordalign;

/** Where, in one direction, a word's translation is likely to stand. */
interface PositionModel {
  /**
   * Turns translation probabilities into the probabilities of links, in place.
   *
   * @param cells for each generated word, its probability given each of the given words
   * @param unlinked for each generated word, its probability given no word
   * @param generated the number of generated words
   * @param given the number of given words
   */
  void posteriors(float[][] cells, float[] unlinked, int generated, int given);
}
