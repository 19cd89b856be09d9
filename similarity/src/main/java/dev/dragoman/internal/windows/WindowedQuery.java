package dev.dragoman.internal.windows;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Gives the hits and scores of another query, faster. A translated query has hundreds of lists of
 * postings, and Lucene's nested unions would visit them all for each document. This reads each list
 * through a window of documents in one go, skips where a rarer clause has no document, and prunes
 * by MaxScore when not all hits need be counted. Immutable.
 */
public final class WindowedQuery extends Query {

  private final Query query;

  private final int windowSize;

  public WindowedQuery(Query query) {
    this(query, WindowWeight.USUAL_WINDOW);
  }

  /** The size of the windows changes no result. */
  WindowedQuery(Query query, int windowSize) {
    this.query = query;
    this.windowSize = windowSize;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten instanceof MatchNoDocsQuery
        ? rewritten
        : rewritten.equals(query) ? this : new WindowedQuery(rewritten, windowSize);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return new Windows(searcher, scoreMode, boost);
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

  private final class Windows extends WindowWeight {
    private final IndexSearcher searcher;
    private final ScoreMode plainMode;
    private final float boost;
    private @Nullable Weight plain;

    Windows(IndexSearcher searcher, ScoreMode scoreMode, float boost) throws IOException {
      super(
          WindowedQuery.this,
          new NodeWeights(searcher, scoreMode.needsScores()).of(query, boost),
          scoreMode,
          windowSize);
      this.searcher = searcher;
      this.plainMode = scoreMode.needsScores() ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
      this.boost = boost;
    }

    /** Lucene's own weight, for what is asked of single documents. */
    private synchronized Weight plain() throws IOException {
      if (plain == null) {
        plain = query.createWeight(searcher, plainMode, boost);
      }
      return plain;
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
