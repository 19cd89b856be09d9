package dev.dragoman.internal.lexicon;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.IOSupplier;

/** Keeps the entries of all lexicons of the process, in a fortieth of the heap. Thread-safe. */
final class LexiconCache {
  private static final int BYTES_AN_ENTRY = 300;
  private static final int BYTES_AN_ITEM = 280;

  /** The owner names a pack or an analyzer without holding it, so that those can go. */
  private record Key(Object owner, Object word) {}

  private static final Cache<Key, List<?>> KEPT =
      Caffeine.newBuilder()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 40)
          .<Key, List<?>>weigher((key, items) -> BYTES_AN_ENTRY + BYTES_AN_ITEM * items.size())
          .executor(Runnable::run)
          .build();

  private LexiconCache() {}

  @SuppressWarnings("unchecked") // each owner stores one type of item under one type of word
  static <T> List<T> get(Object owner, Object word, IOSupplier<List<T>> maker) throws IOException {
    Key key = new Key(owner, word);
    List<T> items = (List<T>) KEPT.getIfPresent(key);
    if (items == null) {
      items = maker.get();
      KEPT.put(key, items);
    }
    return items;
  }
}
