package dev.dragoman.internal.windows;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Gives the hits and scores of another query, faster. A translated query has a hundred lists of
 * postings, and Lucene's nested unions would visit them all for each document. This reads each list
 * through a window of documents in one go. Immutable.
 */
public final class WindowedQuery extends Query {
  /** Beside a filter that is this many times rarer, skipping beats reading every list through. */
  private static final int SPARSE = 32;

  private final Query query;

  public WindowedQuery(Query query) {
    this.query = query;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten instanceof MatchNoDocsQuery
        ? rewritten
        : rewritten.equals(query) ? this : new WindowedQuery(rewritten);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return scoreMode.needsScores()
        ? new Windows(searcher, boost)
        : searcher.createWeight(query, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    query.visit(visitor);
  }

  @Override
  public String toString(String field) {
    return query instanceof BooleanQuery
        ? "(" + query.toString(field) + ")"
        : query.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindowedQuery windowed && query.equals(windowed.query);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + query.hashCode();
  }

  private final class Windows extends Weight {
    private final IndexSearcher searcher;
    private final float boost;
    private final NodeWeight root;
    private @Nullable Weight plain;

    Windows(IndexSearcher searcher, float boost) throws IOException {
      super(WindowedQuery.this);
      this.searcher = searcher;
      this.boost = boost;
      root = NodeWeights.of(query, searcher, boost);
    }

    /** Lucene's own weight, which most searches never need. */
    private synchronized Weight plain() throws IOException {
      if (plain == null) {
        plain = query.createWeight(searcher, ScoreMode.COMPLETE, boost);
      }
      return plain;
    }

    @Override
    public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext segment) throws IOException {
      Node node = root.open(segment, new IdentityHashMap<>());
      return node == null
          ? null
          : new ScorerSupplier() {
            @Override
            public Scorer get(long leadCost) throws IOException {
              Scorer skipping =
                  leadCost < (node.cost() - WindowAccumulator.WINDOW) / SPARSE
                      ? plain().scorer(segment)
                      : null;
              return skipping != null
                  ? skipping
                  : new WindowScorer(Windows.this, node, segment.reader().maxDoc());
            }

            @Override
            public long cost() {
              return node.cost();
            }
          };
    }

    @Override
    public @Nullable Scorer scorer(LeafReaderContext segment) throws IOException {
      ScorerSupplier supplier = scorerSupplier(segment);
      return supplier == null ? null : supplier.get(Long.MAX_VALUE);
    }

    @Override
    public Explanation explain(LeafReaderContext segment, int doc) throws IOException {
      return plain().explain(segment, doc);
    }

    @Override
    public @Nullable Matches matches(LeafReaderContext segment, int doc) throws IOException {
      return plain().matches(segment, doc);
    }

    @Override
    public boolean isCacheable(LeafReaderContext segment) {
      return false;
    }
  }
}
