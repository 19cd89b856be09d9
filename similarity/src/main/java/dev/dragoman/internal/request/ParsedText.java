package dev.dragoman.internal.request;

import dev.dragoman.internal.syntax.QuerySyntax;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.search.BooleanClause.Occur;

/**
 * A query's text, as the engine's parser reads it.
 *
 * @param phrases quotations that raise the hits which have their words near each other
 * @param fields those that are searched unless a clause names others, with their boosts
 * @param searched those, and all others that the text names
 * @param named false if the fields are simply all that the index has
 * @param minShouldMatch how many of so many optional words a hit needs
 */
public record ParsedText(
    List<QuerySyntax.Clause> clauses,
    List<QuerySyntax.Clause> phrases,
    Map<String, Float> fields,
    Set<String> searched,
    boolean named,
    float tie,
    boolean requireAll,
    IntUnaryOperator minShouldMatch) {
  /** Whether the searcher has set no condition, so that further words may bring new documents. */
  public boolean isOpen() {
    return Settings.requiresOneWordAtMost(minShouldMatch)
        && clauses.stream()
            .allMatch(
                clause -> clause.occur() == null ? !requireAll : clause.occur() == Occur.SHOULD);
  }
}
