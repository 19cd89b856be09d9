package dev.dragoman.internal.segments;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntBiFunction;
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;

/**
 * A cache of bounded weight whose entries go when the reader that they are of closes. Thread-safe.
 */
public final class ReaderCache<K, V> {
  /** What one cache may take unless it is told otherwise: a twentieth of the heap. */
  public static final long USUAL_BYTES = Runtime.getRuntime().maxMemory() / 20;

  private final Cache<Key<K>, V> entries;
  private final Set<IndexReader.CacheKey> watched = ConcurrentHashMap.newKeySet();

  private record Key<K>(IndexReader.CacheKey reader, K key) {}

  public ReaderCache(long maxWeight, ToIntBiFunction<K, V> weigher) {
    entries =
        Caffeine.newBuilder()
            .maximumWeight(maxWeight)
            .<Key<K>, V>weigher((key, value) -> weigher.applyAsInt(key.key, value))
            .executor(Runnable::run)
            .build();
  }

  public @Nullable V get(IndexReader.CacheHelper reader, K key) {
    return entries.getIfPresent(new Key<>(reader.getKey(), key));
  }

  /** The reader must be open. */
  public void put(IndexReader.CacheHelper reader, K key, V value) {
    if (watched.add(reader.getKey())) {
      reader.addClosedListener(this::forget);
    }
    entries.put(new Key<>(reader.getKey(), key), value);
  }

  private void forget(IndexReader.CacheKey reader) {
    watched.remove(reader);
    entries.asMap().keySet().removeIf(key -> key.reader.equals(reader));
  }
}
