package dev.dragoman.internal.solr.query;

import com.codahale.metrics.Counter;
import com.codahale.metrics.Timer;
import dev.dragoman.internal.facts.TermLookups;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.translation.TranslatedSpan;
import java.time.Duration;
import org.apache.solr.metrics.SolrMetricsContext;

/** What the {@code clir} parser tells Solr's metrics. */
public final class ParserMetrics {
  private Timer time = new Timer();
  private Counter words = new Counter();
  private Counter untranslated = new Counter();

  public void register(SolrMetricsContext context, String category, String scope) {
    time = context.timer("translationTime", category, scope);
    words = context.counter("words", category, scope);
    untranslated = context.counter("untranslatedWords", category, scope);
    context.gauge(
        () -> (double) untranslated.getCount() / Math.max(1, words.getCount()),
        true,
        "untranslatedRate",
        category,
        scope);
    context.gauge(TermLookups.CACHED::sum, true, "cacheHits", category, scope);
    context.gauge(TermLookups.ALL::sum, true, "cacheLookups", category, scope);
  }

  void record(long nanos, TranslationReport report) {
    time.update(Duration.ofNanos(nanos));
    words.inc(
        report.entries().stream()
            .filter(entry -> entry.kind() == TranslatedSpan.Kind.WORD)
            .count());
    untranslated.inc(report.untranslated().size());
  }
}
