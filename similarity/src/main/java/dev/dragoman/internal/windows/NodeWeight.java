package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.AlternativePostings;
import dev.dragoman.internal.scoring.BudgetedQuery;
import dev.dragoman.internal.scoring.TranslatedWeight;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.TranslatedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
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
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/** A part of a query, ready to be opened in any segment. */
interface NodeWeight {
  /** Null if nothing matches. The map has the words that the segment's other nodes have opened. */
  @Nullable Node open(
      LeafReaderContext segment, Map<WeightedTerms, Optional<WordNode.Postings>> words)
      throws IOException;

  /** Takes a rewritten query. */
  static NodeWeight of(
      Query query, IndexSearcher searcher, float boost, Map<WeightedTerms, WeightedTerms> distinct)
      throws IOException {
    if (query instanceof BoostQuery boosted) {
      return of(boosted.getQuery(), searcher, boost * boosted.getBoost(), distinct);
    } else if (query instanceof BudgetedQuery budgeted) {
      return of(budgeted.inner(), searcher, boost, distinct);
    }
    List<BooleanClause> clauses = clausesOf(query);
    // Where clauses narrow each other, Lucene looks at a costly one only for the few that are left.
    if (!clauses.isEmpty() && (isUnion(query) || isCheap(query))) {
      List<NodeWeight> parts = new ArrayList<>();
      for (BooleanClause clause : clauses) {
        parts.add(of(clause.getQuery(), searcher, boost, distinct));
      }
      return new Join(
          parts,
          clauses.stream().map(BooleanClause::getOccur).toList(),
          query instanceof BooleanQuery bool ? bool.getMinimumNumberShouldMatch() : 0,
          query instanceof DisjunctionMaxQuery best ? best.getTieBreakerMultiplier() : 1);
    }
    Weight weight = query.createWeight(searcher, ScoreMode.COMPLETE, boost);
    if (weight instanceof TranslatedWeight translated) {
      return new Word(translated, distinct.computeIfAbsent(translated.word(), word -> word));
    }
    return (segment, words) -> {
      Scorer scorer = weight.scorer(segment);
      return scorer == null ? null : new Node.Other(scorer);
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

  /** The key is the same object for equal words. */
  record Word(TranslatedWeight weight, WeightedTerms key) implements NodeWeight {
    @Override
    public @Nullable Node open(
        LeafReaderContext segment, Map<WeightedTerms, Optional<WordNode.Postings>> words)
        throws IOException {
      Optional<WordNode.Postings> postings = words.get(key);
      if (postings == null) {
        List<AlternativePostings> lists = weight.open(segment, PostingsEnum.FREQS);
        postings =
            lists.isEmpty()
                ? Optional.empty()
                : Optional.of(
                    new WordNode.Postings(lists, segment.reader().getNormValues(key.field())));
        words.put(key, postings);
      }
      SimScorer similarity = weight.similarity();
      return postings.isEmpty() || similarity == null
          ? null
          : new WordNode(postings.get(), similarity);
    }
  }

  /** As for {@link JoinNode}. */
  record Join(List<NodeWeight> parts, List<Occur> occurs, int minShouldMatch, float tie)
      implements NodeWeight {
    @Override
    public @Nullable Node open(
        LeafReaderContext segment, Map<WeightedTerms, Optional<WordNode.Postings>> words)
        throws IOException {
      List<Node> nodes = new ArrayList<>();
      List<Occur> present = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        Node node = parts.get(i).open(segment, words);
        if (node != null) {
          nodes.add(node);
          present.add(occurs.get(i));
        } else if (occurs.get(i) == Occur.MUST || occurs.get(i) == Occur.FILTER) {
          return null;
        }
      }
      boolean alone = present.equals(List.of(Occur.SHOULD)) && minShouldMatch <= 1;
      return nodes.isEmpty()
          ? null
          : alone ? nodes.get(0) : new JoinNode(nodes, present, minShouldMatch, tie);
    }
  }
}
