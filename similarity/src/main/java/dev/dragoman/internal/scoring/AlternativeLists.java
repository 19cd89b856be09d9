package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.SegmentTerms;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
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

  private final String field;
  private final TermList word;
  private final boolean needsFreqs;

  /** The {@link SegmentTerms#hash} of each alternative's anchor. */
  private final long[] hashes;

  /** Whether each is one term whose positions do not matter. */
  private final boolean[] lone;

  /** The lists of one segment. */
  public static final class Opened {
    public final LeafReaderContext segment;

    /**
     * The short lists in a row, each ended by {@code NO_MORE_DOCS}, with their weighted
     * frequencies.
     */
    public final int[] docs;

    public final float[] freqs;

    /** Where each short list begins. */
    public final IntArrayList starts = new IntArrayList();

    /** The long lists, and the phrases. */
    public final List<AlternativePostings> iterated = new ArrayList<>();

    private long cost;

    private int end;

    private Opened(LeafReaderContext segment, int capacity) {
      this.segment = segment;
      this.docs = new int[capacity];
      this.freqs = new float[capacity];
    }

    public long cost() {
      return cost;
    }

    /** An iterator for each of a word's rare compounds would cost more than their postings. */
    private void copy(SegmentTerms table, long entry, float weight) {
      int start = end;
      end = table.copy(entry, weight, docs, freqs, start);
      cost += end - start;
      starts.add(start);
      docs[end++] = NO_MORE_DOCS;
    }
  }

  public AlternativeLists(String field, TermList word, boolean needsFreqs) {
    this.field = field;
    this.word = word;
    this.needsFreqs = needsFreqs;
    this.hashes = new long[word.alternatives().size()];
    this.lone = new boolean[hashes.length];
    for (int i = 0; i < hashes.length; i++) {
      Alternative alternative = word.alternatives().get(i);
      hashes[i] = SegmentTerms.hash(alternative.terms().get(0));
      lone[i] = !alternative.isPhrase() && alternative.blockers().isEmpty();
    }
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
    SegmentTerms table = SegmentTerms.ifBuilt(segment.reader(), field);
    long[] entries = table == null ? new long[0] : table.entries(hashes);
    int kept = table == null || !copying ? 0 : table.countKept(entries);
    Opened lists = new Opened(segment, kept + Math.min(kept, entries.length));
    Terms terms = FieldSlice.terms(segment.reader(), field);
    TermsEnum dictionary = null;
    for (int i = 0; terms != null && i < hashes.length; i++) {
      if (table != null && entries[i] == 0) {
        continue;
      } else if (table != null && copying && lone[i] && SegmentTerms.isKept(entries[i])) {
        lists.copy(table, entries[i], word.weights().get(i));
        continue;
      }
      Alternative alternative = word.alternatives().get(i);
      if (table != null && lacksLaterTerm(table, alternative)) {
        continue;
      }
      dictionary = dictionary == null ? terms.iterator() : dictionary;
      AlternativePostings postings =
          dictionary.seekExact(alternative.terms().get(0))
              ? AlternativePostings.open(
                  alternative, word.weights().get(i), terms, dictionary, flags)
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
