package dev.dragoman.internal.scoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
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

  private final int[][] positions;

  private final BlockedPositions blockers;

  private final boolean plain;

  private AlternativePostings(
      Alternative alternative,
      float weight,
      PostingsEnum[] terms,
      BlockedPositions blockers,
      boolean positional) {
    this.blockers = blockers;
    this.plain = terms.length == 1 && blockers.isEmpty();
    this.alternative = alternative;
    this.weight = weight;
    this.terms = terms;
    this.all = terms.length == 1 ? terms[0] : ConjunctionUtils.intersectIterators(List.of(terms));
    this.positional = positional;

    this.positions = new int[terms.length][0];
  }

  public Alternative alternative() {
    return alternative;
  }

  /** Null if the segment lacks one of the terms. The spare postings may be used again. */
  static @Nullable AlternativePostings open(
      Alternative alternative,
      float weight,
      Terms field,
      TermsEnum dictionary,
      int flags,
      @Nullable PostingsEnum spare)
      throws IOException {
    BlockedPositions blockers = BlockedPositions.open(alternative, field);
    int needed =
        alternative.isPhrase() || !blockers.isEmpty()
            ? Math.max(flags, PostingsEnum.POSITIONS)
            : flags;
    PostingsEnum[] postings = new PostingsEnum[alternative.terms().size()];
    for (int term = 0; term < postings.length; term++) {
      if (!dictionary.seekExact(alternative.terms().get(term))) {
        return null;
      }
      postings[term] = dictionary.postings(needed == flags && term == 0 ? spare : null, needed);
    }
    return new AlternativePostings(alternative, weight, postings, blockers, field.hasPositions());
  }

  public float weight() {
    return weight;
  }

  /** Whether each posting of its one term is an occurrence, so that no position need be read. */
  public boolean isPlain() {
    return plain;
  }

  public PostingsEnum anchor() {
    return terms[0];
  }

  /** The documents that have all its terms. */
  public DocIdSetIterator approximation() {
    return all;
  }

  /** Its occurrences in the document that the approximation is on. Ask once for each. */
  public int freq() throws IOException {
    return plain ? terms[0].freq() : countPhrases();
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
