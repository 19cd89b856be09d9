package dev.dragoman.internal.evidence;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Finds which words of one sentence give which tokens of another. Not thread-safe. */
public final class WordMatches {
  /**
   * Of a token that a sentence repeats more often, a word matches the nearest places, which stand
   * for all.
   */
  private static final int MAX_REPEATS = 16;

  private final WordTable table;

  /** For each token, how often it is in the sentence at hand, and where its places are listed. */
  private final int[] counts;

  private final int[] ends;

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
    this.counts = new int[table.expected.length];
    this.ends = new int[table.expected.length];
  }

  public Found between(int[] words, int[] tokens) {
    int[] listed = listPlaces(tokens);
    places.clear();
    weights.clear();
    for (int i = 0; i < words.length; i++) {
      int[] row = table.tokens[words[i]];
      for (int k = 0; k < row.length; k++) {
        int end = ends[row[k]];
        int start = end - counts[row[k]];
        if (end - start > MAX_REPEATS) {
          int near =
              Arrays.binarySearch(
                  listed, start, end, (int) ((long) i * tokens.length / words.length));
          start = Math.max(start, Math.min(end - MAX_REPEATS, Math.abs(near) - MAX_REPEATS / 2));
          end = start + MAX_REPEATS;
        }
        for (int at = end - 1; at >= start; at--) {
          places.add(i);
          places.add(listed[at]);
          weights.add(table.weights[words[i]][k] * (counts[row[k]] / (float) (end - start)));
        }
      }
    }
    for (int token : tokens) {
      counts[token] = 0;
      ends[token] = 0;
    }
    return new Found(places.toIntArray(), weights.toFloatArray());
  }

  /** The places of the sentence, with those of each token together and in order. */
  private int[] listPlaces(int[] tokens) {
    for (int token : tokens) {
      counts[token]++;
    }
    int[] listed = new int[tokens.length];
    for (int j = 0, free = 0; j < tokens.length; j++) {
      if (ends[tokens[j]] == 0) {
        ends[tokens[j]] = free;
        free += counts[tokens[j]];
      }
      listed[ends[tokens[j]]++] = j;
    }
    return listed;
  }
}
