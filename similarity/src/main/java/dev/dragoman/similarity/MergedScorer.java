package dev.dragoman.similarity;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;

/** Scores a {@link MergedPostings}, whose bounds are exact, and skips its weak blocks. */
final class MergedScorer extends Scorer {
  /** Over more blocks than this, the bound of the whole list is used. */
  private static final int MOST_BLOCKS = 16;

  private final MergedPostings postings;
  private final int[] docs;
  private final SimScorer similarity;
  private final DocIdSetIterator iterator = new Documents();

  /** Each block's best score, or -1 until it is known; the last is that of all. */
  private final float[] bounds;

  private int place = -1;
  private int doc = -1;
  private int shallow;
  private float leastScore;

  MergedScorer(Weight weight, MergedPostings postings, SimScorer similarity) {
    super(weight);
    this.postings = postings;
    this.docs = postings.docs;
    this.similarity = similarity;
    this.bounds = new float[postings.leaders.length];
    Arrays.fill(bounds, -1);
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
    return similarity.score(postings.freqs[place], postings.norms[place]);
  }

  private float bound(int block) {
    if (bounds[block] < 0) {
      for (int leader : postings.leaders[block]) {
        bounds[block] =
            Math.max(
                bounds[block], similarity.score(postings.freqs[leader], postings.norms[leader]));
      }
    }
    return bounds[block];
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
    int end = (shallow / MergedPostings.BLOCK + 1) * MergedPostings.BLOCK;
    return end >= docs.length ? NO_MORE_DOCS : docs[end] - 1;
  }

  @Override
  public float getMaxScore(int upTo) {
    int from = Math.max(shallow, place);
    if (from >= docs.length || docs[from] > upTo) {
      return 0;
    }
    int first = from / MergedPostings.BLOCK;
    float best = 0;
    for (int block = first;
        block < bounds.length - 1 && docs[block * MergedPostings.BLOCK] <= upTo;
        block++) {
      if (block - first == MOST_BLOCKS) {
        return bound(bounds.length - 1);
      }
      best = Math.max(best, bound(block));
    }
    return best;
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
      while (leastScore > 0
          && place < docs.length
          && bound(place / MergedPostings.BLOCK) < leastScore) {
        place = Math.min(docs.length, (place / MergedPostings.BLOCK + 1) * MergedPostings.BLOCK);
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
