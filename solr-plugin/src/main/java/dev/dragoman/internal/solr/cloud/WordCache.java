package dev.dragoman.internal.solr.cloud;

import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.ReaderMemo;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Accountable;
import org.apache.solr.search.SolrCache;
import org.apache.solr.search.SolrIndexSearcher;
import org.jspecify.annotations.Nullable;

/** Keeps words' index terms in the searcher's cache {@code clir}, if solrconfig.xml has one. */
public record WordCache(SolrCache<Object, Object> cache, List<Query> filters)
    implements IndexFacts.Memo {
  private static final String NAME = "clir";

  /** What is found depends on what the filters hide. */
  public record Key(List<Query> filters, Object word) implements Accountable {
    @Override
    public long ramBytesUsed() {
      return ReaderMemo.sizeOf(filters);
    }
  }

  static IndexFacts.@Nullable Memo of(SolrIndexSearcher searcher, List<Query> filters) {
    @SuppressWarnings("unchecked") // Solr's user caches are untyped
    SolrCache<Object, Object> cache = searcher.getCache(NAME);
    IndexReader.CacheHelper reader = searcher.getIndexReader().getReaderCacheHelper();
    return cache != null
        ? new WordCache(cache, List.copyOf(filters))
        : reader == null ? null : new ReaderMemo(reader, List.copyOf(filters));
  }

  @Override
  public @Nullable Accountable get(Object word) {
    return (Accountable) cache.get(new Key(filters, word));
  }

  @Override
  public void put(Object word, Accountable value) {
    cache.put(new Key(filters, word), value);
  }
}
