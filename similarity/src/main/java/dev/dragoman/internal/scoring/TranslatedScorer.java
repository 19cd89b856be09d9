package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/**
 * Walks the union of a word's translations. Once it is told what score a hit must beat, it jumps
 * over the blocks of documents whose {@link ScoreBounds bound} is lower.
 */
final class TranslatedScorer extends Scorer {
  private final AlternativePostings[] postings;

  /** Where each of the postings stands. They are few, so scanning beats a heap. */
  private final int[] docs;

  private final @Nullable SimScorer similarity;
  private final @Nullable NumericDocValues norms;
  private final ScoreBounds bounds;
  private final DocIdSetIterator iterator = new Union();
  private int doc = -1;
  private float leastScore;
  private int competitiveUpTo = -1;

  /** The similarity is null when scores are not needed. */
  TranslatedScorer(
      Weight weight,
      List<AlternativePostings> postings,
      @Nullable SimScorer similarity,
      @Nullable NumericDocValues norms) {
    super(weight);
    this.postings = postings.toArray(AlternativePostings[]::new);
    this.docs = new int[this.postings.length];
    Arrays.fill(docs, -1);
    this.similarity = similarity;
    this.norms = norms;
    this.bounds = new ScoreBounds(this.postings);
  }

  List<AlternativePostings> postings() {
    return List.of(postings);
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public DocIdSetIterator iterator() {
    return iterator;
  }

  float freq() throws IOException {
    double freq = 0;
    for (int i = 0; i < docs.length; i++) {
      if (docs[i] == doc) {
        freq += postings[i].weight() * postings[i].freq();
      }
    }
    return (float) freq;
  }

  long norm() throws IOException {
    return norms != null && norms.advanceExact(doc) ? norms.longValue() : 1;
  }

  @Override
  public float score() throws IOException {
    return similarity == null ? 0 : similarity.score(freq(), norm());
  }

  @Override
  public int advanceShallow(int target) throws IOException {
    return bounds.advanceShallow(target);
  }

  @Override
  public float getMaxScore(int upTo) throws IOException {
    return similarity == null ? 0 : bounds.maxScore(upTo, similarity);
  }

  @Override
  public void setMinCompetitiveScore(float minScore) {
    if (minScore > leastScore) {
      leastScore = minScore;
      competitiveUpTo = -1;
    }
  }

  /** The first document from the target on whose block may hold a competitive hit. */
  private int skipWeakBlocks(int target) throws IOException {
    int first = target;
    while (first > competitiveUpTo && first != NO_MORE_DOCS) {
      int upTo = advanceShallow(first);
      if (getMaxScore(upTo) >= leastScore) {
        competitiveUpTo = upTo;
      } else {
        first = upTo == NO_MORE_DOCS ? NO_MORE_DOCS : upTo + 1;
      }
    }
    return first;
  }

  private final class Union extends DocIdSetIterator {
    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) throws IOException {
      int first = leastScore > 0 ? skipWeakBlocks(target) : target;
      int least = NO_MORE_DOCS;
      for (int i = 0; i < docs.length; i++) {
        if (docs[i] < first) {
          docs[i] = postings[i].advance(first);
        }
        least = Math.min(least, docs[i]);
      }
      doc = least;
      return doc;
    }

    @Override
    public long cost() {
      return Stream.of(postings).mapToLong(AlternativePostings::cost).sum();
    }
  }
}
