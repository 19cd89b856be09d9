package dev.dragoman.internal.scoring;

import dev.dragoman.internal.compat.BaseWeight;
import dev.dragoman.internal.compat.LuceneCompat;
import dev.dragoman.internal.text.Frame;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Matches the documents whose stored text has one of some terms directly inside a frame. An index
 * without stop words cannot tell "ohne Gluten" from "mit Gluten". It reads every document that has
 * a term, so it suits only rare ones. Immutable.
 */
public final class FramedQuery extends Query {
  /** Enough characters beside a frame to hold its word. */
  private static final int WINDOW = 48;

  private static final float COST_OF_READING = 10_000;

  private final String field;
  private final List<BytesRef> terms;
  private final List<Frame> frames;
  private final Analyzer analyzer;

  /** Each frame has text on one side only. */
  public FramedQuery(String field, List<BytesRef> terms, List<Frame> frames, Analyzer analyzer) {
    this.field = field;
    this.terms = terms;
    this.frames = frames;
    this.analyzer = analyzer;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    Weight holders =
        searcher.createWeight(
            searcher.rewrite(new TermInSetQuery(field, terms)), ScoreMode.COMPLETE_NO_SCORES, 1);
    return new BaseWeight(this) {
      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
        Scorer candidates = holders.scorer(context);
        if (candidates == null) {
          return null;
        }
        Scorer scorer =
            LuceneCompat.constantScorer(
                this,
                boost,
                scoreMode,
                framed(candidates.iterator(), context.reader().storedFields()));
        return new ScorerSupplier() {
          @Override
          public Scorer get(long leadCost) {
            return scorer;
          }

          @Override
          public long cost() {
            return candidates.iterator().cost();
          }
        };
      }

      @Override
      public Explanation explain(LeafReaderContext context, int doc) throws IOException {
        Scorer scorer = scorer(context);
        TwoPhaseIterator framed = scorer == null ? null : scorer.twoPhaseIterator();
        return framed != null && framed.approximation().advance(doc) == doc && framed.matches()
            ? Explanation.match(boost, getQuery().toString())
            : Explanation.noMatch("not " + getQuery());
      }

      @Override
      public boolean isCacheable(LeafReaderContext context) {
        return true;
      }
    };
  }

  private TwoPhaseIterator framed(DocIdSetIterator candidates, StoredFields stored) {
    return new TwoPhaseIterator(candidates) {
      @Override
      public boolean matches() throws IOException {
        for (String text : stored.document(candidates.docID(), Set.of(field)).getValues(field)) {
          for (Frame frame : frames) {
            if (holds(text, frame)) {
              return true;
            }
          }
        }
        return false;
      }

      @Override
      public float matchCost() {
        return COST_OF_READING;
      }
    };
  }

  private boolean holds(String text, Frame frame) throws IOException {
    String marker = frame.around("");
    for (int at = 0; at < text.length(); at++) {
      if (text.regionMatches(true, at, marker, 0, marker.length())) {
        int start = frame.after().isEmpty() ? at + marker.length() : Math.max(0, at - WINDOW);
        int end = frame.after().isEmpty() ? Math.min(text.length(), start + WINDOW) : at;
        if (holds(text, start, end, frame)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean holds(String text, int start, int end, Frame frame) throws IOException {
    boolean found = false;
    try (TokenStream stream = analyzer.tokenStream(field, text.substring(start, end))) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        found |=
            terms.contains(term.getBytesRef())
                && frame.surrounds(
                    text, start + offsets.startOffset(), start + offsets.endOffset());
      }
      stream.end();
    }
    return found;
  }

  /** Its terms are reported by the query that it filters. */
  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.consumeTerms(this);
    }
  }

  @Override
  public String toString(String defaultField) {
    return field + ":Framed" + frames.stream().map(frame -> frame.around("*")).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FramedQuery query
        && field.equals(query.field)
        && terms.equals(query.terms)
        && frames.equals(query.frames)
        && analyzer.equals(query.analyzer);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), field, terms, frames, analyzer);
  }
}
