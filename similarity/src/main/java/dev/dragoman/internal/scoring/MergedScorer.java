package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;

/**
 * Scores a {@link MergedPostings}. Its bounds are exact, and it skips every document that is too
 * weak.
 */
final class MergedScorer extends Scorer {
  /** Over more documents than this, the bound of the whole list is used. */
  private static final int MOST_SCANNED = 1024;

  private static final int BLOCK = 128;

  private final int[] docs;
  private final char[] impactOf;
  private final float[] scores;
  private final float best;
  private final DocIdSetIterator iterator = new Documents();
  private int place = -1;
  private int doc = -1;
  private int shallow;
  private float leastScore;

  MergedScorer(Weight weight, MergedPostings postings, SimScorer similarity) {
    super(weight);
    this.docs = postings.docs;
    this.impactOf = postings.impactOf;
    this.scores = postings.scores(similarity);
    float highest = 0;
    for (float score : scores) {
      highest = Math.max(highest, score);
    }
    this.best = highest;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public DocIdSetIterator iterator() {
    return iterator;
  }

  @Override
  public float score() {
    return scores[impactOf[place]];
  }

  /** The first place from the given one whose document is at least the target, by galloping. */
  private int seek(int from, int target) {
    int step = 1;
    int low = from;
    while (low + step <= docs.length && docs[low + step - 1] < target) {
      low += step;
      step *= 2;
    }
    int found =
        step == 1 ? low : Arrays.binarySearch(docs, low, Math.min(docs.length, low + step), target);
    return found < 0 ? ~found : found;
  }

  @Override
  public int advanceShallow(int target) {
    shallow = seek(Math.max(shallow, place), target);
    int end = shallow + BLOCK;
    return end >= docs.length ? NO_MORE_DOCS : docs[end] - 1;
  }

  @Override
  public float getMaxScore(int upTo) {
    int from = Math.max(shallow, place);
    if (from + MOST_SCANNED < docs.length && docs[from + MOST_SCANNED] <= upTo) {
      return best;
    }
    float highest = 0;
    for (int i = from; i < docs.length && docs[i] <= upTo; i++) {
      float score = scores[impactOf[i]];
      highest = score > highest ? score : highest;
    }
    return highest;
  }

  @Override
  public void setMinCompetitiveScore(float minScore) {
    leastScore = minScore;
  }

  private final class Documents extends DocIdSetIterator {
    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() {
      return moveTo(place + 1);
    }

    @Override
    public int advance(int target) {
      return moveTo(seek(place + 1, target));
    }

    private int moveTo(int next) {
      place = Math.min(next, docs.length);
      while (leastScore > 0 && place < docs.length && scores[impactOf[place]] < leastScore) {
        place++;
      }
      doc = place < docs.length ? docs[place] : NO_MORE_DOCS;
      return doc;
    }

    @Override
    public long cost() {
      return docs.length;
    }
  }
}
