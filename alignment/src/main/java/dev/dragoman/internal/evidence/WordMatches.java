package dev.dragoman.internal.evidence;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Finds which words of one sentence give which tokens of another. Not thread-safe. */
public final class WordMatches {
  private final WordTable table;

  /** For each token, 1 more than its last place in the sentence at hand; 0 if it is not there. */
  private final int[] lastPlaces;

  private final IntArrayList places = new IntArrayList();
  private final FloatArrayList weights = new FloatArrayList();

  /**
   * The matches of two sentences.
   *
   * @param places for each, the place of the word and then that of the token
   */
  public record Found(int[] places, float[] weights) {}

  public WordMatches(WordTable table) {
    this.table = table;
    this.lastPlaces = new int[table.expected.length];
  }

  public Found between(int[] words, int[] tokens) {
    int[] earlier = new int[tokens.length];
    for (int j = 0; j < tokens.length; j++) {
      earlier[j] = lastPlaces[tokens[j]];
      lastPlaces[tokens[j]] = j + 1;
    }
    places.clear();
    weights.clear();
    for (int i = 0; i < words.length; i++) {
      int[] row = table.tokens[words[i]];
      for (int k = 0; k < row.length; k++) {
        for (int place = lastPlaces[row[k]]; place > 0; place = earlier[place - 1]) {
          places.add(i);
          places.add(place - 1);
          weights.add(table.weights[words[i]][k]);
        }
      }
    }
    for (int token : tokens) {
      lastPlaces[token] = 0;
    }
    return new Found(places.toIntArray(), weights.toFloatArray());
  }
}
