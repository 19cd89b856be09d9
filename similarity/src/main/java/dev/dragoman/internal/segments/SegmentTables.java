package dev.dragoman.internal.segments;

import dev.dragoman.internal.io.WorkLimit;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is built for a segment until that closes. Each table takes a few bytes a term, and
 * none depends on a pack, so there is no need to evict. Thread-safe.
 */
public final class SegmentTables {
  private static final Map<IndexReader.CacheKey, Map<Object, Slot>> OPEN =
      new ConcurrentHashMap<>();

  private SegmentTables() {}

  /** Has a lock of its own, so that building one table holds up no other. */
  private static final class Slot {
    private volatile @Nullable Object value;

    Object get(IOSupplier<?> builder) throws IOException {
      Object known = value;
      return known != null ? known : build(builder);
    }

    private synchronized Object build(IOSupplier<?> builder) throws IOException {
      Object known = value;
      // All requests share the table, so the limit of the one that builds it must not undo the
      // work.
      try (WorkLimit unused = WorkLimit.apply(null)) {
        known = known != null ? known : builder.get();
      }
      value = known;
      return known;
    }
  }

  /** The table of a type under a key, which is built if need be. */
  public static <T> T get(LeafReader segment, Class<T> type, Object key, IOSupplier<T> builder)
      throws IOException {
    IndexReader.CacheHelper helper = segment.getCoreCacheHelper();
    if (helper == null) {
      return builder.get();
    }
    Map<Object, Slot> slots =
        OPEN.computeIfAbsent(
            helper.getKey(),
            unused -> {
              helper.addClosedListener(OPEN::remove);
              return new ConcurrentHashMap<>();
            });
    return type.cast(slots.computeIfAbsent(List.of(type, key), unused -> new Slot()).get(builder));
  }

  /** The same if it has been built. */
  static <T> @Nullable T ifBuilt(LeafReader segment, Class<T> type, Object key) {
    IndexReader.CacheHelper helper = segment.getCoreCacheHelper();
    Slot slot =
        helper == null
            ? null
            : OPEN.getOrDefault(helper.getKey(), Map.of()).get(List.of(type, key));
    return slot == null ? null : type.cast(slot.value);
  }
}
