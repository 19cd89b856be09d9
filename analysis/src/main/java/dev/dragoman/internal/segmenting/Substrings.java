package dev.dragoman.internal.segmenting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Numbers every short substring of a corpus, and measures how free each is of its neighbours: a
 * word's ends are where the next piece becomes harder to guess (Magistry and Sagot 2012).
 */
final class Substrings {
  /** For each sentence, start and length less one: the substring's number, or -1. */
  final List<int[][]> places = new ArrayList<>();

  final LongArrayList hashes = new LongArrayList();
  final IntArrayList lengths = new IntArrayList();
  final IntArrayList counts = new IntArrayList();

  /** For each substring, itself without its last piece, and without its first; or -1. */
  private final IntArrayList[] shorter = {new IntArrayList(), new IntArrayList()};

  private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap();
  private final int longest;

  /** One piece more than a word's length is needed to see a word's neighbours. */
  Substrings(int longestWord) {
    longest = longestWord + 1;
  }

  void add(Units sentence) {
    int[][] numbers = new int[longest][sentence.size() + 1];
    Stream.of(numbers).forEach(row -> Arrays.fill(row, -1));
    for (int start = sentence.size() - 1; start >= 0; start--) {
      long hash = 0;
      for (int length = 1;
          length <= longest && (length == 1 || sentence.joins(start + length - 1));
          length++) {
        hash = Units.extend(hash, sentence.symbols()[start + length - 1]);
        int id = ids.getOrDefault(hash, size());
        if (id == size()) {
          ids.put(hash, id);
          hashes.add(hash);
          lengths.add(length);
          counts.add(0);
          shorter[0].add(length == 1 ? -1 : numbers[length - 2][start]);
          shorter[1].add(length == 1 ? -1 : numbers[length - 2][start + 1]);
        }
        counts.set(id, counts.getInt(id) + 1);
        numbers[length - 1][start] = id;
      }
    }
    places.add(Arrays.copyOf(numbers, longest - 1));
  }

  int size() {
    return hashes.size();
  }

  /** For each substring, the rise in entropy at both its ends, less the mean for its length. */
  double[] autonomy() {
    double[] autonomy = new double[size()];
    for (IntArrayList without : shorter) {
      double[] entropy = new double[size()];
      int[] continued = new int[size()];
      for (int id = 0; id < size(); id++) {
        int part = without.getInt(id);
        if (part >= 0) {
          double share = (double) counts.getInt(id) / counts.getInt(part);
          entropy[part] -= share * Math.log(share);
          continued[part] += counts.getInt(id);
        }
      }
      double[] sums = new double[longest + 1];
      double[] types = new double[longest + 1];
      double[] rises = new double[size()];
      for (int id = 0; id < size(); id++) {
        // Each end of a run counts as a neighbour of its own.
        entropy[id] +=
            (double) (counts.getInt(id) - continued[id])
                / counts.getInt(id)
                * Math.log(counts.getInt(id));
      }
      for (int id = 0; id < size(); id++) {
        rises[id] = entropy[id] - (without.getInt(id) < 0 ? 0 : entropy[without.getInt(id)]);
        sums[lengths.getInt(id)] += rises[id];
        types[lengths.getInt(id)]++;
      }
      Arrays.setAll(
          autonomy,
          id ->
              autonomy[id]
                  + rises[id]
                  - sums[lengths.getInt(id)] / Math.max(1, types[lengths.getInt(id)]));
    }
    return autonomy;
  }
}
