package dev.dragoman.internal.facts;

import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is derived from a reader until that closes, in a twentieth of the heap.
 *
 * @param filters those that the answers depend on
 */
public record ReaderMemo(IndexReader.CacheHelper reader, List<Query> filters)
    implements IndexFacts.Memo {
  private static final ReaderCache<Key, Accountable> KEPT =
      new ReaderCache<>(
          ReaderCache.USUAL_BYTES,
          (key, value) ->
              (int) Math.min(Integer.MAX_VALUE, sizeOf(key.filters) + value.ramBytesUsed()));

  private record Key(List<Query> filters, Object key) {}

  /** A filter may list thousands of groups, and each request brings its own copy. */
  public static long sizeOf(List<Query> filters) {
    return filters.stream().mapToLong(RamUsageEstimator::sizeOf).sum();
  }

  @Override
  public @Nullable Accountable get(Object key) {
    return KEPT.get(reader, new Key(filters, key));
  }

  @Override
  public void put(Object key, Accountable value) {
    KEPT.put(reader, new Key(filters, key), value);
  }
}
