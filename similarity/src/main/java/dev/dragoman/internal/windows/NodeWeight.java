package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.AlternativePostings;
import dev.dragoman.internal.scoring.TranslatedWeight;
import dev.dragoman.internal.scoring.WeightedTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.jspecify.annotations.Nullable;

/** A part of a query, ready to be opened in any segment. */
interface NodeWeight {
  /** Null if nothing matches. The map has the words that the segment's other nodes have opened. */
  @Nullable Node open(LeafReaderContext segment, Map<WeightedTerms, Optional<WordPostings>> words)
      throws IOException;

  /**
   * The translations of a word. The key is the same object for equal words.
   *
   * @param likelyOnly whether only its matching alternatives find documents, and give no score
   */
  record Word(TranslatedWeight weight, WeightedTerms key, boolean likelyOnly)
      implements NodeWeight {
    @Override
    public @Nullable Node open(
        LeafReaderContext segment, Map<WeightedTerms, Optional<WordPostings>> words)
        throws IOException {
      Optional<WordPostings> postings = words.get(key);
      if (postings == null) {
        List<AlternativePostings> lists = weight.open(segment, PostingsEnum.FREQS);
        postings =
            lists.isEmpty()
                ? Optional.empty()
                : Optional.of(
                    new WordPostings(
                        lists, key.unlikely(), segment.reader().getNormValues(key.field())));
        words.put(key, postings);
      }
      return postings.isEmpty()
          ? null
          : new WordNode(postings.get(), weight.similarity(), likelyOnly);
    }
  }

  /** As for {@link JoinNode}. */
  record Join(
      List<NodeWeight> parts, List<Occur> occurs, int minShouldMatch, float tie, boolean scored)
      implements NodeWeight {
    @Override
    public @Nullable Node open(
        LeafReaderContext segment, Map<WeightedTerms, Optional<WordPostings>> words)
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
      boolean union = minShouldMatch <= 1 && present.stream().allMatch(Occur.SHOULD::equals);
      if (nodes.isEmpty()) {
        return null;
      } else if (union && nodes.size() == 1) {
        return nodes.get(0);
      }
      return union && !scored
          ? new UnionNode(nodes)
          : new JoinNode(nodes, present, minShouldMatch, tie);
    }
  }
}
