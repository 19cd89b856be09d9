package dev.dragoman.solr;

import dev.dragoman.internal.entries.CacheKey;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.solr.query.Warming;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.CacheRegenerator;
import org.apache.solr.search.SolrCache;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.RefCounted;

/**
 * Warms the cache {@code clir}, which holds the index terms of the words that were searched for.
 *
 * <p>Thread-safe.
 *
 * <pre>{@code
 * <cache name="clir" class="solr.CaffeineCache" maxRamMB="64" autowarmCount="200"
 *        regenerator="dev.dragoman.solr.WordCacheRegenerator"/>
 * }</pre>
 */
public final class WordCacheRegenerator implements CacheRegenerator {
  /** After a commit, so long is waited for another. Frequent commits thus cost no warming. */
  private static final int DELAY_SECONDS = 2;

  private static final ScheduledThreadPoolExecutor BACKGROUND = background();

  private static ScheduledThreadPoolExecutor background() {
    ScheduledThreadPoolExecutor executor =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "dragomanWarming");
              thread.setDaemon(true);
              return thread;
            });
    executor.setKeepAliveTime(DELAY_SECONDS, TimeUnit.SECONDS);
    executor.allowCoreThreadTimeOut(true);
    return executor;
  }

  /** Has the word searched for in the background, so that the commit does not wait. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // nobody waits for warming
  public <K, V> boolean regenerateItem(
      SolrIndexSearcher searcher,
      SolrCache<K, V> newCache,
      SolrCache<K, V> oldCache,
      K oldKey,
      V oldValue) {
    if (oldKey instanceof CacheKey word
        && word.fields().stream().allMatch(field -> FieldSlice.fieldOf(field).equals(field))) {
      BACKGROUND.schedule(() -> warm(searcher, word), DELAY_SECONDS, TimeUnit.SECONDS);
    }
    return true;
  }

  /** That puts its entry into the searcher's cache, and merges its postings in the new segments. */
  private static void warm(SolrIndexSearcher searcher, CacheKey word) {
    SolrCore core = searcher.getCore();
    RefCounted<SolrIndexSearcher> newest = core.isClosed() ? null : core.getNewestSearcher(false);
    if (newest == null) {
      return;
    }
    ModifiableSolrParams params =
        new ModifiableSolrParams()
            .set("qf", String.join(" ", word.fields()))
            .set("clir.from", word.from().code())
            .set("clir.syntax", false)
            .set("clir.report", false);
    word.fields()
        .forEach(
            field ->
                params.set("f." + field + ".clir.lang", Objects.toString(word.language(), "none")));
    try (SolrQueryRequest request = Warming.requestOn(searcher, params)) {
      if (newest.get().equals(searcher)) {
        Warming.search(request, word.text());
      }
    } catch (IOException | SyntaxError | SolrException gone) {
      // Its pack or field has been removed, so nobody will ask for it again.
    } finally {
      newest.decref();
    }
  }
}
