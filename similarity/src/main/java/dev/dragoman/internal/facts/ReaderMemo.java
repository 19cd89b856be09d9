package dev.dragoman.internal.facts;

import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is derived from a reader until that closes, in a twentieth of the heap.
 *
 * @param view what else the answers depend on, such as filters
 */
public record ReaderMemo(IndexReader.CacheHelper reader, Object view) implements IndexFacts.Memo {
  private static final ReaderCache<List<Object>, Accountable> KEPT =
      new ReaderCache<>(ReaderCache.USUAL_BYTES, (key, value) -> (int) value.ramBytesUsed());

  @Override
  public @Nullable Accountable get(Object key) {
    return KEPT.get(reader, List.of(view, key));
  }

  @Override
  public void put(Object key, Accountable value) {
    KEPT.put(reader, List.of(view, key), value);
  }
}
