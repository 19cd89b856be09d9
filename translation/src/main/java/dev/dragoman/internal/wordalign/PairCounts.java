package dev.dragoman.internal.wordalign;

import dev.dragoman.internal.io.Parallel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * How often each pair of words is expected to be linked. One count serves both directions. The next
 * round's counts are summed as integers, so the result does not depend on how threads interleave.
 */
final class PairCounts {
  /** The partners that a word starts with. This keeps memory in step with the vocabulary. */
  private static final int MAX_PARTNERS = 1000;

  private static final double UNITS_PER_COUNT = 1 << 24;
  private static final double MIN_PRODUCT = 1e-9;
  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

  /** For each first word, an open hash table of a second word plus one, and the count's bits. */
  private final long[][] rows;

  private final long[][] next;
  private final double[][] totals;

  /** Starts from how strongly the words are associated across the sentence pairs. */
  PairCounts(Sentences first, Sentences second) throws IOException {
    rows = new long[first.typeCount()][];
    next = new long[rows.length][];
    totals = new double[][] {new double[first.typeCount()], new double[second.typeCount()]};
    int[][] index = first.index();
    Parallel.forEach(
        rows.length,
        () -> {
          float[] together = new float[second.typeCount()];
          IntArrayList seen = new IntArrayList();
          return word -> {
            for (int sentence : index[word]) {
              float share = 2f / (first.get(sentence).length + second.get(sentence).length);
              for (int partner : second.get(sentence)) {
                if (together[partner] == 0) {
                  seen.add(partner);
                }
                together[partner] += share;
              }
            }
            setRow(word, closest(seen, together, second));
            seen.forEach(partner -> together[partner] = 0);
            seen.clear();
          };
        });
    sumTotals();
  }

  private static long[] closest(IntArrayList partners, float[] together, Sentences second) {
    long[] ranked = new long[partners.size()];
    Arrays.setAll(
        ranked,
        i -> {
          int partner = partners.getInt(i);
          return (long)
                      Float.floatToIntBits(
                          together[partner] * together[partner] / second.frequency(partner))
                  << 32
              | partner;
        });
    if (ranked.length > MAX_PARTNERS) {
      Arrays.sort(ranked);
    }
    return Arrays.stream(ranked, Math.max(0, ranked.length - MAX_PARTNERS), ranked.length)
        .map(rank -> entry((int) rank, together[(int) rank]))
        .toArray();
  }

  private static long entry(int partner, float count) {
    return ((partner + 1L) << 32) | Float.floatToIntBits(count);
  }

  private static int partnerOf(long entry) {
    return (int) (entry >>> 32) - 1;
  }

  private void setRow(int word, long[] entries) {
    long[] row = new long[entries.length + entries.length / 2 + 1];
    for (long entry : entries) {
      row[~find(row, partnerOf(entry))] = entry;
    }
    rows[word] = row;
    next[word] = new long[row.length];
  }

  private static int find(long[] row, int partner) {
    int slot = (int) ((Integer.toUnsignedLong(partner * 0x9E3779B9) * row.length) >>> 32);
    while (row[slot] != 0) {
      if (partnerOf(row[slot]) == partner) {
        return slot;
      }
      slot = slot + 1 == row.length ? 0 : slot + 1;
    }
    return ~slot;
  }

  /** Where the pair is kept, or a negative number if it is not. */
  int slot(int first, int second) {
    return find(rows[first], second);
  }

  float count(int first, int slot) {
    return slot < 0 ? 0 : Float.intBitsToFloat((int) rows[first][slot]);
  }

  /** The sum of the counts of a word of side 0 or 1. */
  double total(int side, int word) {
    return totals[side][word];
  }

  /** Adds to the next round's count. Thread-safe. */
  void add(int first, int slot, double count) {
    CELL.getAndAdd(next[first], slot, (long) (count * UNITS_PER_COUNT));
  }

  /** Makes the next round's counts the current ones, and forgets pairs that have faded. */
  void nextRound() throws IOException {
    Parallel.forEach(
        rows.length,
        () ->
            word -> {
              LongArrayList kept = new LongArrayList();
              for (int slot = 0; slot < rows[word].length; slot++) {
                double count = next[word][slot] / UNITS_PER_COUNT;
                int partner = partnerOf(rows[word][slot]);
                if (count > 0
                    && count * count >= MIN_PRODUCT * total(0, word) * total(1, partner)) {
                  kept.add(entry(partner, (float) count));
                }
              }
              setRow(word, kept.toLongArray());
            });
    sumTotals();
  }

  private void sumTotals() {
    Arrays.fill(totals[0], 0);
    Arrays.fill(totals[1], 0);
    for (int word = 0; word < rows.length; word++) {
      for (long entry : rows[word]) {
        if (entry != 0) {
          totals[0][word] += Float.intBitsToFloat((int) entry);
          totals[1][partnerOf(entry)] += Float.intBitsToFloat((int) entry);
        }
      }
    }
  }
}
