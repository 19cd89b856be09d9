package dev.dragoman.internal.solr.cloud;

import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.ReaderMemo;
import org.apache.lucene.util.Accountable;
import org.apache.solr.search.SolrCache;
import org.apache.solr.search.SolrIndexSearcher;
import org.jspecify.annotations.Nullable;

/** Keeps words' index terms in the searcher's cache {@code clir}, if solrconfig.xml has one. */
record WordCache(SolrCache<Object, Object> cache) implements IndexFacts.Memo {
  private static final String NAME = "clir";

  static IndexFacts.@Nullable Memo of(SolrIndexSearcher searcher) {
    @SuppressWarnings("unchecked") // Solr's user caches are untyped
    SolrCache<Object, Object> cache = searcher.getCache(NAME);
    return cache != null ? new WordCache(cache) : ReaderMemo.of(searcher.getIndexReader());
  }

  @Override
  public @Nullable Accountable get(Object word) {
    return (Accountable) cache.get(word);
  }

  @Override
  public void put(Object word, Accountable value) {
    cache.put(word, value);
  }
}
