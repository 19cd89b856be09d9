package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.AlternativeLists;
import dev.dragoman.internal.scoring.AlternativePostings;
import dev.dragoman.internal.scoring.SimScorers;
import dev.dragoman.internal.scoring.TermList;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.segments.FieldSlice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/** Scores and explains the translations of one word. */
public final class TranslatedWeight extends WindowWeight {
  private final WeightedTerms word;
  private final @Nullable SimScorer similarity;

  private TranslatedWeight(
      Query query,
      WeightedTerms word,
      NodeWeight root,
      ScoreMode scoreMode,
      @Nullable SimScorer similarity) {
    super(query, root, scoreMode, USUAL_WINDOW);
    this.word = word;
    this.similarity = similarity;
  }

  public static Weight of(
      Query query, WeightedTerms word, IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    SimScorer similarity = scoreMode.needsScores() ? SimScorers.of(word, searcher, boost) : null;
    return new TranslatedWeight(
        query,
        word,
        new NodeWeights(searcher, scoreMode.needsScores()).word(word, similarity),
        scoreMode,
        similarity);
  }

  @Override
  public Explanation explain(LeafReaderContext context, int doc) throws IOException {
    List<Explanation> parts = new ArrayList<>();
    double sum = 0;
    List<AlternativePostings> all = new ArrayList<>();
    for (TermList list : word.lists()) {
      all.addAll(
          new AlternativeLists(word.field(), list, true).openEach(context, PostingsEnum.FREQS));
    }
    for (AlternativePostings postings : all) {
      int freq = postings.approximation().advance(doc) == doc ? postings.freq() : 0;
      if (freq > 0) {
        sum += postings.weight() * freq;
        parts.add(
            Explanation.match(
                postings.weight() * freq,
                (!word.mayName(postings.alternative()) ? "another form" : postings.alternative())
                    + ", weight "
                    + postings.weight()
                    + " * freq "
                    + freq));
      }
    }
    if (parts.isEmpty()) {
      return Explanation.noMatch(
          "no translation of \"" + word.source() + "\" in " + FieldSlice.describe(word.field()));
    }
    String description = "weight(" + getQuery() + " in " + doc + "), result of:";
    if (similarity == null) {
      return Explanation.match(0f, description);
    }
    NumericDocValues norms = context.reader().getNormValues(FieldSlice.fieldOf(word.field()));
    Explanation score =
        similarity.explain(
            Explanation.match(
                (float) sum,
                "freq, over the translations of \"" + word.source() + "\", sum of:",
                parts),
            norms != null && norms.advanceExact(doc) ? norms.longValue() : 1);
    return Explanation.match(score.getValue(), description, score);
  }

  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    Terms terms = FieldSlice.terms(context.reader(), word.field());
    if (terms == null || !terms.hasPositions()) {
      return super.matches(context, doc);
    }
    Matches likely =
        MatchesUtils.forField(
            FieldSlice.fieldOf(word.field()),
            () ->
                new AlternativeLists(word.field(), word.likely(), true)
                    .matches(context, doc, getQuery()));
    // A document with only unlikely translations is found, but has nothing to highlight.
    return likely == null && !word.unlikely().isEmpty() ? super.matches(context, doc) : likely;
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return true;
  }
}
