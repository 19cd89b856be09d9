package dev.dragoman.internal.solr.compat;

import dev.dragoman.internal.facts.TermLookups;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.metrics.DoubleHistogram;
import io.opentelemetry.api.metrics.LongCounter;
import org.apache.solr.core.SolrCore;
import org.apache.solr.core.SolrInfoBean;
import org.apache.solr.metrics.SolrMetricProducer;
import org.apache.solr.metrics.SolrMetricsContext;
import org.apache.solr.metrics.otel.OtelUnit;
import org.apache.solr.search.QParserPlugin;
import org.jspecify.annotations.Nullable;

/**
 * A parser with metrics in Solr 10, which has OpenTelemetry's and offers a parser none by itself.
 */
public abstract class MeteredParserPlugin extends QParserPlugin {
  private static final String PREFIX = "solr_core_clir_";

  private volatile @Nullable ParserMetrics metrics;

  protected final ParserMetrics metricsFor(SolrCore core) {
    ParserMetrics known = metrics;
    return known != null ? known : register(core);
  }

  /** In the core's own context, so that they go when it closes. */
  private synchronized ParserMetrics register(SolrCore core) {
    ParserMetrics known = metrics;
    if (known == null) {
      known = Instruments.of(core);
      metrics = known;
    }
    return known;
  }

  /** Apart, so that the parser loads on Solr 9 too, where it names the right archive. */
  private static final class Instruments {
    static ParserMetrics of(SolrCore core) {
      SolrMetricsContext context = core.getSolrMetricsContext();
      Attributes labels =
          core.getCoreAttributes().toBuilder()
              .put(SolrMetricProducer.CATEGORY_ATTR, SolrInfoBean.Category.QUERY.toString())
              .build();
      DoubleHistogram time =
          context.doubleHistogram(
              PREFIX + "translation_time", "From typed text to query", OtelUnit.MILLISECONDS);
      LongCounter words = context.longCounter(PREFIX + "words", "Source words");
      LongCounter untranslated =
          context.longCounter(PREFIX + "untranslated_words", "Source words that no pack had");
      context.observableLongCounter(
          PREFIX + "cache_hits",
          "The node's cached lookups of words",
          count -> count.record(TermLookups.CACHED.sum(), labels));
      context.observableLongCounter(
          PREFIX + "cache_lookups",
          "The node's lookups of words",
          count -> count.record(TermLookups.ALL.sum(), labels));
      return (nanos, all, unknown) -> {
        time.record(nanos / 1e6, labels);
        words.add(all, labels);
        untranslated.add(unknown, labels);
      };
    }
  }
}
