package dev.dragoman.internal.wordalign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One language's half of a corpus, as numbers that stand for word types. Not thread-safe to add.
 */
public final class Sentences {
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
  private final List<String> types = new ArrayList<>();
  private final IntArrayList frequencies = new IntArrayList();
  private final List<int[]> sentences = new ArrayList<>();

  /** Adds a sentence of word types. */
  public void add(List<String> sentence) {
    int[] words = new int[sentence.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = ids.getOrDefault(sentence.get(i), -1);
      if (words[i] < 0) {
        words[i] = types.size();
        ids.put(sentence.get(i), words[i]);
        types.add(sentence.get(i));
        frequencies.add(0);
      }
      frequencies.set(words[i], frequencies.getInt(words[i]) + 1);
    }
    sentences.add(words);
  }

  public int size() {
    return sentences.size();
  }

  /** The type ids of a sentence, which the caller must not change. */
  public int[] get(int sentence) {
    return sentences.get(sentence);
  }

  public int typeCount() {
    return types.size();
  }

  public String type(int id) {
    return types.get(id);
  }

  public int frequency(int id) {
    return frequencies.getInt(id);
  }

  /** For each type, the sentences that have it. */
  int[][] index() {
    int[][] index = new int[typeCount()][];
    Arrays.setAll(index, type -> new int[frequency(type)]);
    int[] filled = new int[index.length];
    for (int sentence = 0; sentence < size(); sentence++) {
      for (int type : get(sentence)) {
        if (filled[type] == 0 || index[type][filled[type] - 1] != sentence) {
          index[type][filled[type]++] = sentence;
        }
      }
    }
    Arrays.setAll(index, type -> Arrays.copyOf(index[type], filled[type]));
    return index;
  }
}
