package dev.dragoman.internal.scoring;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Matches where one term of each list stands, in any order, within so many positions. Neither its
 * description nor its explanation names the terms, since some may be of hidden documents.
 * Immutable.
 */
public final class NearQuery extends Query {
  private final IntervalQuery intervals;
  private final int width;

  public NearQuery(String field, List<List<BytesRef>> places, int width) {
    IntervalsSource[] sources =
        places.stream()
            .map(terms -> Intervals.or(false, terms.stream().map(Intervals::term).toList()))
            .toArray(IntervalsSource[]::new);
    this.intervals =
        new IntervalQuery(field, Intervals.maxwidth(width, Intervals.unordered(sources)));
    this.width = width;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return new FilterWeight(this, intervals.createWeight(searcher, scoreMode, boost)) {
      @Override
      public Explanation explain(LeafReaderContext segment, int doc) throws IOException {
        Explanation own = in.explain(segment, doc);
        return own.isMatch()
            ? Explanation.match(own.getValue(), getQuery().toString())
            : Explanation.noMatch("not " + getQuery());
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    intervals.visit(visitor);
  }

  @Override
  public String toString(String field) {
    return intervals.getField() + ":Near(" + width + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NearQuery near && intervals.equals(near.intervals);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + intervals.hashCode();
  }
}
