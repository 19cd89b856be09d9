package dev.dragoman.internal.formats.collections;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * Finds the menus and footers of a site: the paragraphs that many of its pages have. Not
 * thread-safe while pages are added.
 */
public final class Boilerplate {
  /** A paragraph on this share of the pages, and on at least so many, tells none from another. */
  private static final double MIN_SHARE = 0.2;

  private static final int MIN_PAGES = 5;
  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
  private int pages;

  /** Stands for a paragraph, since a site's text may not fit into the heap. */
  public static long hash(String paragraph) {
    return ((long) StringHelper.murmurhash3_x86_32(new BytesRef(paragraph), 0) << Integer.SIZE)
        | Integer.toUnsignedLong(paragraph.hashCode());
  }

  public void addPage(List<String> paragraphs) {
    pages++;
    paragraphs.stream()
        .mapToLong(Boilerplate::hash)
        .distinct()
        .forEach(hash -> counts.addTo(hash, 1));
  }

  /** Frees the memory of the other paragraphs, once all pages are added. */
  public void trim() {
    counts.values().removeIf(count -> !isCommon(count));
    counts.trim();
  }

  private boolean isCommon(int count) {
    return count >= Math.max(MIN_PAGES, MIN_SHARE * pages);
  }

  public List<String> without(List<String> paragraphs) {
    return paragraphs.stream().filter(paragraph -> !isCommon(counts.get(hash(paragraph)))).toList();
  }
}
