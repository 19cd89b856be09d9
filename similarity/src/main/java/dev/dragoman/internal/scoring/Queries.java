package dev.dragoman.internal.scoring;

import java.util.List;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Joins queries that may be absent. */
public final class Queries {
  private Queries() {}

  public static Query boost(Query query, float boost) {
    return boost == 1 ? query : new BoostQuery(query, boost);
  }

  /** The sum of the queries, or null if there are none. */
  public static @Nullable Query sum(List<Query> queries) {
    if (queries.size() <= 1) {
      return queries.isEmpty() ? null : queries.get(0);
    }
    BooleanQuery.Builder sum = new BooleanQuery.Builder();
    queries.forEach(query -> sum.add(query, Occur.SHOULD));
    return sum.build();
  }

  /** The best of the queries plus a share of the others, or null if there are none. */
  public static @Nullable Query best(List<Query> queries, float tie) {
    return queries.size() <= 1 ? sum(queries) : new DisjunctionMaxQuery(queries, tie);
  }
}
