package dev.dragoman.internal.solr.compat;

import com.codahale.metrics.Counter;
import com.codahale.metrics.Meter;
import com.codahale.metrics.Timer;
import dev.dragoman.internal.facts.TermLookups;
import java.time.Duration;
import org.apache.solr.core.SolrCore;
import org.apache.solr.metrics.SolrMetricsContext;
import org.apache.solr.search.QParserPlugin;
import org.jspecify.annotations.Nullable;

/** A parser with metrics in Solr 9, which has Dropwizard's. */
public abstract class MeteredParserPlugin extends QParserPlugin {
  /** Solr lists its plugins by name alone, and a component and a cache are called clir too. */
  private static final String LISTED_AS = "clir parser";

  private @Nullable SolrMetricsContext context;
  private ParserMetrics metrics = (nanos, words, untranslated) -> {};

  protected final ParserMetrics metricsFor(SolrCore core) {
    if (!equals(core.getInfoRegistry().get(LISTED_AS))) {
      core.getInfoRegistry().put(LISTED_AS, this);
    }
    return metrics;
  }

  @Override
  public String getName() {
    return "clir";
  }

  @Override
  public String getDescription() {
    return "Dragoman's cross-language query parser";
  }

  @Override
  public void initializeMetrics(SolrMetricsContext parent, String scope) {
    SolrMetricsContext own = parent.getChildContext(this);
    context = own;
    String category = getCategory().toString();
    Timer time = own.timer("translationTime", category, scope);
    Counter words = own.counter("words", category, scope);
    Counter untranslated = own.counter("untranslatedWords", category, scope);
    own.gauge(
        () -> (double) untranslated.getCount() / Math.max(1, words.getCount()),
        true,
        "untranslatedRate",
        category,
        scope);
    own.gauge(TermLookups.CACHED::sum, true, "cacheHits", category, scope);
    own.gauge(TermLookups.ALL::sum, true, "cacheLookups", category, scope);

    // For Prometheus, Solr leaves out every parser, and exports what looks like a handler's
    // metrics.
    String query = Category.QUERY.toString();
    Timer exportedTime = own.timer("requestTimes", query, scope);
    Counter requests = own.counter("requests", query, scope);
    Meter exportedWords = own.meter("words", query, scope);
    Meter exportedUntranslated = own.meter("untranslatedWords", query, scope);
    own.gauge(TermLookups.CACHED::sum, true, "cacheHits", query, scope);
    own.gauge(TermLookups.ALL::sum, true, "cacheLookups", query, scope);
    metrics =
        (nanos, all, unknown) -> {
          time.update(Duration.ofNanos(nanos));
          words.inc(all);
          untranslated.inc(unknown);
          exportedTime.update(Duration.ofNanos(nanos));
          requests.inc();
          exportedWords.mark(all);
          exportedUntranslated.mark(unknown);
        };
  }

  @Override
  public @Nullable SolrMetricsContext getSolrMetricsContext() {
    return context;
  }
}
