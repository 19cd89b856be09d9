package dev.dragoman.internal.windows;

import dev.dragoman.internal.compat.LuceneCompat;
import dev.dragoman.internal.scoring.AlternativeLists;
import dev.dragoman.internal.scoring.BudgetedQuery;
import dev.dragoman.internal.scoring.SimScorers;
import dev.dragoman.internal.scoring.TermList;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.similarity.TranslatedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/**
 * Takes one rewritten query apart into nodes, so that equal leaves share their postings. Not
 * thread-safe.
 */
final class NodeWeights {
  private final IndexSearcher searcher;
  private final boolean needsScores;
  private final Map<List<Object>, AlternativeLists> words = new HashMap<>();
  private final Map<BoostQuery, Weight> others = new HashMap<>();

  /** The weights that score, without their boosts. A clause that only matches can use any. */
  private final Map<Query, Weight> scoring = new HashMap<>();

  NodeWeights(IndexSearcher searcher, boolean needsScores) {
    this.searcher = searcher;
    this.needsScores = needsScores;
  }

  NodeWeight of(Query query, float boost) throws IOException {
    if (query instanceof BoostQuery boosted) {
      return of(boosted.getQuery(), boost * boosted.getBoost());
    } else if (query instanceof BudgetedQuery budgeted) {
      return of(budgeted.inner(), boost);
    } else if (query instanceof ConstantScoreQuery constant && !isScored(boost)) {
      return of(constant.getQuery(), 0);
    } else if (query instanceof TranslatedQuery word) {
      return word(
          word.terms(), isScored(boost) ? SimScorers.of(word.terms(), searcher, boost) : null);
    }
    if (query instanceof TermQuery term
        && term.getClass() == TermQuery.class
        && term.getTermStates() == null) {
      // As a word of one term it shares the norms, and the cache of postings.
      WeightedTerms word =
          WeightedTerms.of(term.getTerm().field(), "", TermList.of(term.getTerm().bytes()));
      return word(word, isScored(boost) ? SimScorers.of(term.getTerm(), searcher, boost) : null);
    }
    List<NodeWeight.Part> parts = new ArrayList<>();
    if (query instanceof DisjunctionMaxQuery best) {
      for (Query each : best.getDisjuncts()) {
        parts.add(new NodeWeight.Part(of(each, boost), Occur.SHOULD));
      }
      return new NodeWeight.Join(parts, 0, best.getTieBreakerMultiplier());
    } else if (query instanceof BooleanQuery bool) {
      for (BooleanClause clause : bool.clauses()) {
        parts.add(
            new NodeWeight.Part(
                of(LuceneCompat.queryOf(clause), clause.isScoring() ? boost : 0),
                LuceneCompat.occurOf(clause)));
      }
      parts.sort(Comparator.comparing(part -> !part.isRequired()));
      return new NodeWeight.Join(parts, bool.getMinimumNumberShouldMatch(), 1);
    }
    return other(query, boost);
  }

  NodeWeight word(WeightedTerms word, @Nullable SimScorer similarity) {
    return new NodeWeight.Word(
        word.lists().stream()
            .map(
                some ->
                    words.computeIfAbsent(
                        List.of(word.field(), some),
                        unused -> new AlternativeLists(word.field(), some, needsScores)))
            .toList(),
        FieldSlice.fieldOf(word.field()),
        similarity);
  }

  private boolean isScored(float boost) {
    return needsScores && boost > 0;
  }

  private NodeWeight other(Query query, float boost) throws IOException {
    boolean scored = isScored(boost);
    BoostQuery key = new BoostQuery(query, scored ? boost : 0);
    Weight weight = others.get(key);
    if (weight == null) {
      weight =
          query.createWeight(
              searcher,
              scored ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES,
              scored ? boost : 1);
      others.put(key, weight);
    }
    if (scored) {
      scoring.putIfAbsent(query, weight);
      return new NodeWeight.Other(weight, true, true);
    }
    Weight own = weight;
    return segment ->
        new NodeWeight.Other(scoring.getOrDefault(query, own), scoring.containsKey(query), false)
            .open(segment);
  }
}
