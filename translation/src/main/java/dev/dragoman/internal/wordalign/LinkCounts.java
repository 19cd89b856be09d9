package dev.dragoman.internal.wordalign;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Sums how often pairs of word types are linked. Thread-safe, and the order does not matter. */
public final class LinkCounts {
  private static final double UNITS_PER_COUNT = 1 << 16;
  private static final int STRIPES = 64;

  private final List<Long2LongOpenHashMap> stripes =
      Stream.generate(Long2LongOpenHashMap::new).limit(STRIPES).toList();

  /** Takes one pair's sum. */
  public interface Visitor {
    void visit(int first, int second, float count) throws IOException;
  }

  public void add(int first, int second, double count) {
    Long2LongOpenHashMap stripe = stripes.get(first % STRIPES);
    synchronized (stripe) {
      stripe.addTo((long) first << 32 | second, (long) (count * UNITS_PER_COUNT));
    }
  }

  /** A pair's sum, once all have been added. */
  public double get(int first, int second) {
    return stripes.get(first % STRIPES).get((long) first << 32 | second) / UNITS_PER_COUNT;
  }

  /** Visits the pairs in a fixed order. */
  public void forEach(Visitor visitor) throws IOException {
    for (Long2LongOpenHashMap stripe : stripes) {
      long[] pairs = stripe.keySet().toLongArray();
      Arrays.sort(pairs);
      for (long pair : pairs) {
        visitor.visit(
            (int) (pair >>> 32), (int) pair, (float) (stripe.get(pair) / UNITS_PER_COUNT));
      }
    }
  }
}
