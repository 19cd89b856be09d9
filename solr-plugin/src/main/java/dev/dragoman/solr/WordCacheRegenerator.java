package dev.dragoman.solr;

import dev.dragoman.internal.entries.CacheKey;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.query.Warming;
import java.util.List;
import java.util.Objects;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.CacheRegenerator;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SolrCache;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SyntaxError;

/**
 * Warms the cache {@code clir}, which holds the index terms of the words that were searched for.
 *
 * <p>Stateless, and so thread-safe.
 *
 * <pre>{@code
 * <cache name="clir" class="solr.CaffeineCache" maxRamMB="64" autowarmCount="200"
 *        regenerator="dev.dragoman.solr.WordCacheRegenerator"/>
 * }</pre>
 */
public final class WordCacheRegenerator implements CacheRegenerator {
  /** Planning the word on the new searcher puts it into that one's cache. */
  @Override
  public <K, V> boolean regenerateItem(
      SolrIndexSearcher searcher,
      SolrCache<K, V> newCache,
      SolrCache<K, V> oldCache,
      K oldKey,
      V oldValue) {
    if (oldKey instanceof CacheKey word
        && word.fields().stream().allMatch(field -> FieldSlice.fieldOf(field).equals(field))) {
      ModifiableSolrParams params =
          new ModifiableSolrParams()
              .set("qf", String.join(" ", word.fields()))
              .set("clir.from", word.from().code())
              .set("clir.syntax", false)
              .set("clir.report", false);
      word.fields()
          .forEach(
              field ->
                  params.set(
                      "f." + field + ".clir.lang", Objects.toString(word.language(), "none")));
      try (SolrQueryRequest request = Warming.requestOn(searcher, params)) {
        Exchange.seeing(request, List.of());
        QParser.getParser(word.text(), "clir", request).getQuery();
      } catch (SyntaxError | SolrException gone) {
        // Its pack or field has been removed, so nobody will ask for it again.
      }
    }
    return true;
  }
}
