package dev.dragoman.internal.facts;

import dev.dragoman.internal.segments.ReaderCache;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/** Keeps what is derived from a reader until that closes, in a twentieth of the heap. */
public record ReaderMemo(IndexReader.CacheHelper reader) implements IndexFacts.Memo {
  private static final ReaderCache<Object, Accountable> KEPT =
      new ReaderCache<>(
          ReaderCache.USUAL_BYTES,
          (key, value) -> (int) Math.min(Integer.MAX_VALUE, value.ramBytesUsed()));

  /** Null for a reader that does not say when it closes. */
  public static @Nullable ReaderMemo of(IndexReader reader) {
    IndexReader.CacheHelper helper = reader.getReaderCacheHelper();
    return helper == null ? null : new ReaderMemo(helper);
  }

  @Override
  public @Nullable Accountable get(Object key) {
    return KEPT.get(reader, key);
  }

  @Override
  public void put(Object key, Accountable value) {
    KEPT.put(reader, key, value);
  }
}
