package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.SegmentTerms;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Opens the postings of a word's alternatives in any segment. Immutable. */
public final class AlternativeLists {

  private final WeightedTerms word;
  private final boolean needsFreqs;

  /** The {@link SegmentTerms#hash} of each alternative's anchor. */
  private final long[] hashes;

  /** The lists of one segment. */
  public static final class Opened {
    public final LeafReaderContext segment;

    /**
     * The short lists in a row, each ended by {@code NO_MORE_DOCS}, with their weighted
     * frequencies.
     */
    public final IntArrayList docs = new IntArrayList();

    public final FloatArrayList freqs = new FloatArrayList();

    /** Where each short list begins. */
    public final IntArrayList starts = new IntArrayList();

    /** The long lists, and the phrases. */
    public final List<AlternativePostings> iterated = new ArrayList<>();

    private long cost;

    private Opened(LeafReaderContext segment) {
      this.segment = segment;
    }

    public long cost() {
      return cost;
    }

    /** An iterator for each of a word's rare compounds would cost more than their postings. */
    private boolean copy(SegmentTerms table, long hash, float weight) {
      int start = docs.size();
      boolean kept =
          table.visitPostings(
              hash,
              (doc, freq) -> {
                docs.add(doc);
                freqs.add(weight * freq);
              });
      if (kept) {
        cost += docs.size() - start;
        starts.add(start);
        docs.add(NO_MORE_DOCS);
        freqs.add(0);
      }
      return kept;
    }
  }

  public AlternativeLists(WeightedTerms word, boolean needsFreqs) {
    this.word = word;
    this.needsFreqs = needsFreqs;
    this.hashes = new long[word.alternatives().size()];
    Arrays.setAll(hashes, i -> SegmentTerms.hash(word.alternatives().get(i).terms().get(0)));
  }

  public boolean needsFreqs() {
    return needsFreqs;
  }

  public Opened open(LeafReaderContext segment) throws IOException {
    return open(segment, needsFreqs ? PostingsEnum.FREQS : PostingsEnum.NONE, true);
  }

  /** An iterator for each alternative whose terms are all in the segment. */
  public List<AlternativePostings> openEach(LeafReaderContext segment, int flags)
      throws IOException {
    return open(segment, flags, false).iterated;
  }

  private Opened open(LeafReaderContext segment, int flags, boolean copying) throws IOException {
    Opened lists = new Opened(segment);
    Terms terms = FieldSlice.terms(segment.reader(), word.field());
    SegmentTerms table = SegmentTerms.ifBuilt(segment.reader(), word.field());
    TermsEnum dictionary = null;
    for (int i = 0; terms != null && i < hashes.length; i++) {
      if (table != null && table.documents(hashes[i]) == 0) {
        continue;
      }
      Alternative alternative = word.alternatives().get(i);
      boolean lone = !alternative.isPhrase() && alternative.blockers().isEmpty();
      if (table != null
          && (lone
              ? copying && lists.copy(table, hashes[i], word.weight(i))
              : lacksLaterTerm(table, alternative))) {
        continue;
      }
      dictionary = dictionary == null ? terms.iterator() : dictionary;
      AlternativePostings postings =
          dictionary.seekExact(alternative.terms().get(0))
              ? AlternativePostings.open(alternative, word.weight(i), terms, dictionary, flags)
              : null;
      if (postings != null) {
        lists.cost += postings.approximation().cost();
        lists.iterated.add(postings);
      }
    }
    return lists;
  }

  private static boolean lacksLaterTerm(SegmentTerms table, Alternative alternative) {
    for (int i = 1; i < alternative.terms().size(); i++) {
      if (table.documents(SegmentTerms.hash(alternative.terms().get(i))) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Where the alternatives stand in a document, or null if nowhere. The field has positions. */
  public @Nullable MatchesIterator matches(LeafReaderContext segment, int doc, Query query)
      throws IOException {
    List<Occurrence> occurrences = new ArrayList<>();
    for (AlternativePostings postings : openEach(segment, PostingsEnum.OFFSETS)) {
      occurrences.addAll(postings.occurrencesIn(doc));
    }
    return occurrences.isEmpty() ? null : Occurrence.iterate(occurrences, query);
  }
}
