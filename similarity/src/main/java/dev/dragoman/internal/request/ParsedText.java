package dev.dragoman.internal.request;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.syntax.QuerySyntax;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.search.BooleanClause.Occur;

/**
 * A query's text, as the engine's parser reads it.
 *
 * @param phrases quotations that raise the hits which have their words near each other
 * @param translations of the whole text, as the request gives them
 * @param fields those that are searched unless a clause names others, with their boosts
 * @param searched those, and all others that the text names
 * @param named false if the fields are simply all that the index has
 * @param minShouldMatch how many of so many optional words a hit needs
 */
public record ParsedText(
    List<QuerySyntax.Clause> clauses,
    List<QuerySyntax.Clause> phrases,
    Map<Language, String> translations,
    Map<String, Float> fields,
    Set<String> searched,
    boolean named,
    float tie,
    boolean requireAll,
    IntUnaryOperator minShouldMatch) {
  /** Enough optional words that any {@code mm} which asks for two shows it. */
  private static final int MANY_WORDS = 100;

  /** Whether {@code mm} lets a document match by a single one of the optional words. */
  public boolean requiresOneWordAtMost() {
    return minShouldMatch.applyAsInt(MANY_WORDS) <= 1;
  }

  /** Whether several of the words without an operator are required. */
  public boolean requiresSeveral() {
    return requireAll || !requiresOneWordAtMost();
  }

  public Occur defaultOccur() {
    return requireAll ? Occur.MUST : Occur.SHOULD;
  }

  /** Whether the searcher has set no condition, so that further words may bring new documents. */
  public boolean isOpen() {
    return requiresOneWordAtMost()
        && clauses.stream()
            .allMatch(
                clause ->
                    Objects.requireNonNullElse(clause.occur(), defaultOccur()) == Occur.SHOULD);
  }
}
