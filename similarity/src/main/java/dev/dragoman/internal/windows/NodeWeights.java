package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.BudgetedQuery;
import dev.dragoman.internal.scoring.TranslatedWeight;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.TranslatedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;

/**
 * Takes one rewritten query apart into nodes, which read each word's postings once. Not
 * thread-safe.
 */
final class NodeWeights {
  private final IndexSearcher searcher;

  /** Each word of the query as one object. */
  private final Map<WeightedTerms, WeightedTerms> distinct = new HashMap<>();

  /** The words that have unlikely alternatives, by their form without those. */
  private final Map<WeightedTerms, WeightedTerms> byLikely = new HashMap<>();

  private NodeWeights(IndexSearcher searcher) {
    this.searcher = searcher;
  }

  static NodeWeight of(Query query, IndexSearcher searcher, float boost) throws IOException {
    NodeWeights weights = new NodeWeights(searcher);
    weights.findWords(query);
    return weights.weigh(query, boost, true);
  }

  private void findWords(Query query) {
    if (query instanceof BoostQuery boosted) {
      findWords(boosted.getQuery());
    } else if (query instanceof BudgetedQuery budgeted) {
      findWords(budgeted.inner());
    } else if (query instanceof TranslatedQuery word && !word.terms().unlikely().isEmpty()) {
      byLikely.put(word.terms().likely(), word.terms());
    }
    clausesOf(query).forEach(clause -> findWords(clause.getQuery()));
  }

  private NodeWeight weigh(Query query, float boost, boolean scored) throws IOException {
    if (query instanceof BoostQuery boosted) {
      return weigh(boosted.getQuery(), boost * boosted.getBoost(), scored);
    } else if (query instanceof BudgetedQuery budgeted) {
      return weigh(budgeted.inner(), boost, scored);
    } else if (query instanceof ConstantScoreQuery constant && (boost == 0 || !scored)) {
      return weigh(constant.getQuery(), 0, false);
    }
    List<BooleanClause> clauses = clausesOf(query);
    // Where clauses narrow each other, Lucene looks at a costly one only for the few that are left.
    if (!clauses.isEmpty() && (isUnion(query) || isCheap(query))) {
      List<NodeWeight> parts = new ArrayList<>();
      for (BooleanClause clause : clauses) {
        parts.add(weigh(clause.getQuery(), boost, scored && clause.isScoring()));
      }
      return new NodeWeight.Join(
          parts,
          clauses.stream().map(BooleanClause::getOccur).toList(),
          query instanceof BooleanQuery bool ? bool.getMinimumNumberShouldMatch() : 0,
          query instanceof DisjunctionMaxQuery best ? best.getTieBreakerMultiplier() : 1,
          scored
              && !clauses.stream()
                  .allMatch(
                      clause ->
                          clause.getQuery() instanceof BoostQuery boosted
                              && boosted.getBoost() == 0));
    }
    ScoreMode mode = scored ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
    if (query instanceof TranslatedQuery word) {
      WeightedTerms whole = scored ? null : byLikely.get(word.terms());
      WeightedTerms terms =
          distinct.computeIfAbsent(Objects.requireNonNullElse(whole, word.terms()), first -> first);
      return new NodeWeight.Word(
          new TranslatedWeight(query, terms, searcher, mode, boost), terms, whole != null);
    }
    Weight weight = query.createWeight(searcher, mode, boost);
    return (segment, words) -> {
      Scorer scorer = weight.scorer(segment);
      return scorer == null ? null : new Node.Other(scorer, scored);
    };
  }

  private static List<BooleanClause> clausesOf(Query query) {
    return query instanceof BooleanQuery bool
        ? bool.clauses()
        : query instanceof DisjunctionMaxQuery best
            ? best.getDisjuncts().stream()
                .map(each -> new BooleanClause(each, Occur.SHOULD))
                .toList()
            : List.of();
  }

  private static boolean isUnion(Query query) {
    return !(query instanceof BooleanQuery bool)
        || (bool.getMinimumNumberShouldMatch() <= 1
            && bool.clauses().stream().allMatch(clause -> clause.getOccur() == Occur.SHOULD));
  }

  private static boolean isCheap(Query query) {
    if (query instanceof BoostQuery boosted) {
      return isCheap(boosted.getQuery());
    } else if (query instanceof ConstantScoreQuery constant) {
      return isCheap(constant.getQuery());
    }
    List<BooleanClause> clauses = clausesOf(query);
    return clauses.isEmpty()
        ? query instanceof TranslatedQuery
            || query instanceof TermQuery
            || query instanceof SynonymQuery
        : clauses.stream().allMatch(clause -> isCheap(clause.getQuery()));
  }
}
