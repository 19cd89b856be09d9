package dev.dragoman.internal.segments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is built for segments until they close, within a number of bytes. What does not fit is
 * done without until there is room: evicting instead would have every query sort a field's terms.
 * Thread-safe.
 */
public final class SegmentBudget {
  private static final System.Logger LOG = System.getLogger(SegmentBudget.class.getName());

  /** The budget of the process: a tenth of the heap. */
  public static final SegmentBudget SHARED =
      new SegmentBudget(
          Long.getLong("dragoman.wordListsMB", (Runtime.getRuntime().maxMemory() / 10) >> 20)
              << 20);

  private final long maxBytes;
  private final AtomicLong used = new AtomicLong();
  private final Map<IndexReader.CacheKey, Map<Object, Kept>> open = new ConcurrentHashMap<>();

  /** Without a value, the bytes are those that it would need. */
  private record Kept(@Nullable Accountable value, long bytes) {}

  SegmentBudget(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** The value under a key, built if need be; null if there is no room for it. */
  public <T extends Accountable> @Nullable T get(
      LeafReader segment, Object key, Class<T> type, IOSupplier<T> builder) throws IOException {
    IndexReader.CacheHelper helper = segment.getCoreCacheHelper();
    if (helper == null) {
      return builder.get();
    }
    Map<Object, Kept> values =
        open.computeIfAbsent(
            helper.getKey(),
            unused -> {
              helper.addClosedListener(this::release);
              return new ConcurrentHashMap<>();
            });
    Kept kept = values.get(key);
    if (kept == null || kept.value == null) {
      kept =
          values.compute(
              key,
              (unused, known) ->
                  known != null && (known.value != null || used.get() + known.bytes > maxBytes)
                      ? known
                      : admit(key, builder));
    }
    return type.cast(kept.value);
  }

  /** The value under a key, if it has been built. */
  @Nullable Accountable peek(LeafReader segment, Object key) {
    IndexReader.CacheHelper helper = segment.getCoreCacheHelper();
    Kept kept = helper == null ? null : open.getOrDefault(helper.getKey(), Map.of()).get(key);
    return kept == null ? null : kept.value;
  }

  private Kept admit(Object key, IOSupplier<? extends Accountable> builder) {
    try {
      Accountable value = builder.get();
      long bytes = value.ramBytesUsed();
      if (used.addAndGet(bytes) <= maxBytes) {
        return new Kept(value, bytes);
      }
      used.addAndGet(-bytes);
      LOG.log(
          System.Logger.Level.WARNING,
          "No room for the word list "
              + key
              + " of a segment, so each query scans its terms, which is slow. Raise"
              + " dragoman.wordListsMB, now "
              + (maxBytes >> 20)
              + ".");
      return new Kept(null, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void release(IndexReader.CacheKey segment) {
    Objects.requireNonNullElse(open.remove(segment), Map.<Object, Kept>of())
        .values()
        .forEach(kept -> used.addAndGet(kept.value == null ? 0 : -kept.bytes));
  }
}
