package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.AlternativeLists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A part of a query, ready to be opened in any segment. */
interface NodeWeight {
  /** Null if nothing matches. */
  @Nullable Node open(Segment segment) throws IOException;

  /** A segment, and the postings that the query's nodes have opened there, by what they are of. */
  record Segment(
      LeafReaderContext context,
      Window window,
      boolean prunes,
      Map<Object, Optional<WindowPostings>> opened) {
    @Nullable WindowPostings share(Object key, IOSupplier<Optional<WindowPostings>> opener)
        throws IOException {
      Optional<WindowPostings> postings = opened.get(key);
      if (postings == null) {
        postings = opener.get();
        opened.put(key, postings);
      }
      return postings.orElse(null);
    }
  }

  /**
   * The translations of a word.
   *
   * @param lists its likely alternatives and the others, apart, since some clauses have only the
   *     first
   */
  record Word(List<AlternativeLists> lists, String field, @Nullable SimScorer similarity)
      implements NodeWeight {
    @Override
    public @Nullable Node open(Segment segment) throws IOException {
      List<WindowPostings> postings = new ArrayList<>(2);
      for (AlternativeLists each : lists) {
        WindowPostings own =
            segment.share(
                each,
                () ->
                    Optional.of(each.open(segment.context))
                        .filter(found -> found.cost() > 0)
                        .map(found -> new WordPostings(each, found, segment.window)));
        if (own != null) {
          postings.add(own);
        }
      }
      return postings.isEmpty()
          ? null
          : new LeafNode(
              postings,
              similarity == null
                  ? null
                  : new LeafNode.Scoring(similarity, field, similarity.score(Float.MAX_VALUE, 1)),
              segment.window);
    }
  }

  /** A query that has its own scorer. The weight may give scores that this clause does not need. */
  record Other(Weight weight, boolean weightScores, boolean isScored) implements NodeWeight {
    @Override
    public @Nullable Node open(Segment segment) throws IOException {
      IOSupplier<Scorer> again = () -> weight.scorer(segment.context);
      WindowPostings postings =
          segment.share(
              weight,
              () ->
                  Optional.ofNullable(weight.scorer(segment.context))
                      .map(
                          scorer ->
                              new ScorerPostings(scorer, again, weightScores, segment.window)));
      return postings instanceof ScorerPostings own
          ? new LeafNode(
              List.of(own),
              isScored
                  ? new LeafNode.Scoring(
                      null, "", segment.prunes ? own.maxScore() : Float.POSITIVE_INFINITY)
                  : null,
              segment.window)
          : null;
    }
  }

  /** As for {@link JoinNode}. The required parts come first. */
  record Join(List<Part> parts, int minShouldMatch, float tie) implements NodeWeight {
    @Override
    public @Nullable Node open(Segment segment) throws IOException {
      List<JoinNode.Clause> clauses = new ArrayList<>();
      int required = 0;
      int optional = 0;
      for (Part part : parts) {
        Node node = part.weight.open(segment);
        if (node != null) {
          clauses.add(new JoinNode.Clause(node, part.occur));
          required += part.isRequired() ? 1 : 0;
          optional += part.occur == Occur.SHOULD ? 1 : 0;
        } else if (part.isRequired()) {
          return null;
        }
      }
      if (required + optional == 0 || optional < minShouldMatch) {
        return null;
      }
      return clauses.size() == 1
          ? clauses.get(0).node
          : new JoinNode(clauses, minShouldMatch, tie, segment.window);
    }
  }

  /** A clause of a join. */
  record Part(NodeWeight weight, Occur occur) {
    boolean isRequired() {
      return occur == Occur.MUST || occur == Occur.FILTER;
    }
  }
}
