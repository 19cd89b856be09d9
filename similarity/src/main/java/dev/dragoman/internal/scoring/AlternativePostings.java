package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.ImpactsSource;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** The documents of one segment that hold an {@link Alternative}, and how often. */
public final class AlternativePostings {
  private final Alternative alternative;
  private final float weight;
  private final PostingsEnum[] terms;
  private final DocIdSetIterator all;
  private final boolean positional;
  private final int highestFreq;
  private final int[][] positions;
  private int phraseFreq;
  private final Blockers blockers;

  /** Whether each posting of the one term is an occurrence, so that no position need be read. */
  private final boolean plain;

  /** Takes the postings of each term, and a bound on the first one's frequency. */
  AlternativePostings(
      Alternative alternative,
      float weight,
      PostingsEnum[] terms,
      Blockers blockers,
      boolean positional,
      int highestFreq) {
    this.blockers = blockers;
    this.plain = terms.length == 1 && blockers.isEmpty();
    this.alternative = alternative;
    this.weight = weight;
    this.terms = terms;
    this.all = terms.length == 1 ? terms[0] : ConjunctionUtils.intersectIterators(List.of(terms));
    this.positional = positional;
    this.highestFreq = highestFreq;
    this.positions = new int[terms.length][0];
  }

  public Alternative alternative() {
    return alternative;
  }

  float weight() {
    return weight;
  }

  int highestFreq() {
    return highestFreq;
  }

  /** The anchor's impacts, which bound a phrase too, if the postings were opened with them. */
  @Nullable ImpactsSource impacts() {
    return terms[0] instanceof ImpactsSource source ? source : null;
  }

  public long cost() {
    return all.cost();
  }

  int docID() {
    return all.docID();
  }

  int advance(int target) throws IOException {
    int doc = target == all.docID() + 1 ? all.nextDoc() : all.advance(target);
    while (!plain && doc != NO_MORE_DOCS && (phraseFreq = countPhrases()) == 0) {
      doc = all.nextDoc();
    }
    return doc;
  }

  int freq() throws IOException {
    return plain ? terms[0].freq() : phraseFreq;
  }

  /**
   * Adds the weighted frequencies of the documents in a window, and sets their bits.
   *
   * @return the first document after the window
   */
  public int addTo(int from, int to, double[] freqs, long[] bits) throws IOException {
    int doc = docID() < from ? advance(from) : docID();
    PostingsEnum single = plain ? terms[0] : null;
    for (; doc < to; doc = single != null ? single.nextDoc() : advance(doc + 1)) {
      int place = doc - from;
      freqs[place] += weight * (single != null ? single.freq() : phraseFreq);
      bits[place >> 6] |= 1L << place;
    }
    return doc;
  }

  private int countPhrases() throws IOException {
    int count = Integer.MAX_VALUE;
    for (int term = 0; term < terms.length; term++) {
      int freq = terms[term].freq();
      count = Math.min(count, freq);
      positions[term] = ArrayUtil.grow(positions[term], freq);
      for (int i = 0; positional && i < freq; i++) {
        positions[term][i] = terms[term].nextPosition();
      }
    }
    if (!positional) {
      return count;
    }
    blockers.moveTo(all.docID());
    count = 0;
    for (int i = 0; i < terms[0].freq(); i++) {
      int term = 1;
      while (term < terms.length && partner(term, positions[0][i]) >= 0) {
        term++;
      }
      count += term == terms.length && !blockers.block(positions[0][i]) ? 1 : 0;
    }
    return count;
  }

  /** Which occurrence of a term is nearest to its place after the anchor, or -1 if none is near. */
  private int partner(int term, int anchor) throws IOException {
    long place = (long) anchor + alternative.positions().get(term);
    int count = terms[term].freq();
    int found =
        Arrays.binarySearch(
            positions[term],
            0,
            count,
            (int) Math.min(Integer.MAX_VALUE, place - alternative.slop()));
    int best = -1;
    for (int i = found < 0 ? ~found : found;
        i < count && positions[term][i] <= place + alternative.slop();
        i++) {
      boolean nearer =
          best < 0
              || Math.abs(positions[term][i] - place) < Math.abs(positions[term][best] - place);
      best = positions[term][i] != anchor && nearer ? i : best;
    }
    return best;
  }

  /** Where the alternative stands in a document. The postings must be unused and have positions. */
  List<Occurrence> occurrencesIn(int doc) throws IOException {
    if (all.advance(doc) != doc) {
      return List.of();
    }
    Occurrence[][] ofTerm = new Occurrence[terms.length][];
    for (int term = 0; term < terms.length; term++) {
      ofTerm[term] = new Occurrence[terms[term].freq()];
      positions[term] = new int[ofTerm[term].length];
      for (int i = 0; i < ofTerm[term].length; i++) {
        int position = terms[term].nextPosition();
        positions[term][i] = position;
        ofTerm[term][i] =
            new Occurrence(position, position, terms[term].startOffset(), terms[term].endOffset());
      }
    }
    blockers.moveTo(doc);
    List<Occurrence> occurrences = new ArrayList<>();
    for (Occurrence anchor : ofTerm[0]) {
      Occurrence whole = anchor;
      for (int term = 1; whole != null && term < terms.length; term++) {
        int partner = partner(term, anchor.startPosition());
        whole = partner < 0 ? null : whole.join(ofTerm[term][partner]);
      }
      if (whole != null && !blockers.block(anchor.startPosition())) {
        occurrences.add(whole);
      }
    }
    return occurrences;
  }
}
