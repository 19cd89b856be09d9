package dev.dragoman.internal.solr.schema;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Arrays;
import java.util.Optional;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.schema.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a field type's analyzer short after its synonyms, where words are not yet stems.
 * Thread-safe.
 */
public final class SynonymAnalyzers {
  /** The values hold only factories, so an analyzer goes with its schema. */
  private static final LoadingCache<Analyzer, Optional<Analyzer>> KNOWN =
      Caffeine.newBuilder().weakKeys().executor(Runnable::run).build(SynonymAnalyzers::cut);

  private SynonymAnalyzers() {}

  /** That for queries, or else that for documents; null if neither has synonyms. */
  public static @Nullable Analyzer of(FieldType type) {
    return KNOWN
        .get(type.getQueryAnalyzer())
        .or(() -> KNOWN.get(type.getIndexAnalyzer()))
        .orElse(null);
  }

  private static Optional<Analyzer> cut(Analyzer analyzer) {
    if (!(analyzer instanceof TokenizerChain chain)) {
      return Optional.empty();
    }
    TokenFilterFactory[] filters = chain.getTokenFilterFactories();
    int end = filters.length;
    // The managed ones and Lucene's share no type but the name.
    while (end > 0
        && !filters[end - 1]
            .getClass()
            .getSimpleName()
            .matches("(Managed)?Synonym(Graph)?FilterFactory")) {
      end--;
    }
    return end == 0
        ? Optional.empty()
        : Optional.of(
            new TokenizerChain(
                chain.getCharFilterFactories(),
                chain.getTokenizerFactory(),
                Arrays.copyOf(filters, end)));
  }
}
