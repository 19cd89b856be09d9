package dev.dragoman.internal.scoring;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A query that was kept within a budget of its own, and so counts as one clause a field against
 * Lucene's limit. Adding it to a query that fits the limit does not make that one fail. Immutable.
 */
public final class BudgetedQuery extends Query {
  private final Query query;

  public BudgetedQuery(Query query) {
    this.query = query;
  }

  public Query inner() {
    return query;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten.equals(query) ? this : new BudgetedQuery(rewritten);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return searcher.createWeight(query, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    Set<Term> terms = new TreeSet<>();
    query.visit(QueryVisitor.termCollector(terms));
    terms.stream()
        .filter(term -> visitor.acceptField(term.field()))
        .collect(Collectors.groupingBy(Term::field))
        .values()
        .forEach(
            ofField ->
                visitor
                    .getSubVisitor(Occur.SHOULD, this)
                    .consumeTerms(this, ofField.toArray(Term[]::new)));
  }

  @Override
  public String toString(String field) {
    return "(" + query.toString(field) + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BudgetedQuery budgeted && query.equals(budgeted.query);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + query.hashCode();
  }
}
