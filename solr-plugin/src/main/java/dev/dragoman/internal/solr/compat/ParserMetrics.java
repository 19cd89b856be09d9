package dev.dragoman.internal.solr.compat;

/** What the {@code clir} parser tells Solr's metrics. */
public interface ParserMetrics {
  /**
   * Takes the time from typed text to plan, the query's words, and those of them that no pack had.
   */
  void record(long nanos, long words, long untranslated);
}
