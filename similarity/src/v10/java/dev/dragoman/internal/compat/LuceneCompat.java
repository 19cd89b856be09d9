package dev.dragoman.internal.compat;

import java.io.IOException;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;

/** Calls that differ between Lucene's major versions, as Lucene 10 has them. */
public final class LuceneCompat {
  private LuceneCompat() {}

  public static Query queryOf(BooleanClause clause) {
    return clause.query();
  }

  public static BooleanClause.Occur occurOf(BooleanClause clause) {
    return clause.occur();
  }

  /** The top hits, without pruning. */
  public static TopDocs searchAll(IndexSearcher searcher, Query query, int top) throws IOException {
    return searcher.search(query, new TopScoreDocCollectorManager(top, null, Integer.MAX_VALUE));
  }

  public static Scorer constantScorer(
      Weight weight, float score, ScoreMode mode, TwoPhaseIterator documents) {
    return new ConstantScoreScorer(score, mode, documents);
  }
}
