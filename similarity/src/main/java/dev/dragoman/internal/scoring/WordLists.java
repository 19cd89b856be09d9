package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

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
public final class WordLists {
  /**
   * Lists up to this long are read at once. A word has hundreds of rare compounds, and an iterator
   * for each would cost more than their postings.
   */
  private static final int MAX_SHORT = 128;

  private final WeightedTerms word;
  private final boolean needsFreqs;

  /** The {@link SegmentTerms#hash} of each alternative's anchor. */
  private final long[] hashes;

  /**
   * The lists of one segment.
   *
   * @param docs those of all short lists in a row, each list ended by {@code NO_MORE_DOCS}
   * @param freqs their weighted frequencies
   * @param starts where each short list begins
   * @param iterated the long lists, and the phrases
   */
  public record Opened(
      LeafReaderContext segment,
      IntArrayList docs,
      FloatArrayList freqs,
      IntArrayList starts,
      List<AlternativePostings> iterated,
      long cost) {}

  public WordLists(WeightedTerms word, boolean needsFreqs) {
    this.word = word;
    this.needsFreqs = needsFreqs;
    this.hashes = new long[word.alternatives().size()];
    Arrays.setAll(hashes, i -> SegmentTerms.hash(word.alternatives().get(i).terms().get(0)));
  }

  public boolean needsFreqs() {
    return needsFreqs;
  }

  public Opened open(LeafReaderContext segment) throws IOException {
    return open(segment, needsFreqs ? PostingsEnum.FREQS : PostingsEnum.NONE, MAX_SHORT);
  }

  /** An iterator for each alternative whose terms are all in the segment. */
  public List<AlternativePostings> openEach(LeafReaderContext segment, int flags)
      throws IOException {
    return open(segment, flags, 0).iterated;
  }

  private Opened open(LeafReaderContext segment, int flags, int maxShort) throws IOException {
    IntArrayList docs = new IntArrayList();
    FloatArrayList freqs = new FloatArrayList();
    IntArrayList starts = new IntArrayList();
    List<AlternativePostings> iterated = new ArrayList<>();
    long cost = 0;
    Terms terms = segment.reader().terms(word.field());
    SegmentTerms table = SegmentTerms.ifBuilt(segment.reader(), word.field());
    TermsEnum dictionary = null;
    PostingsEnum reused = null;
    for (int i = 0; terms != null && i < hashes.length; i++) {
      if (table != null && table.documents(hashes[i]) == 0) {
        continue;
      }
      Alternative alternative = word.alternatives().get(i);
      dictionary = dictionary == null ? terms.iterator() : dictionary;
      if ((table != null && lacksLaterTerm(table, alternative))
          || !dictionary.seekExact(alternative.terms().get(0))) {
        continue;
      }
      float weight = word.weight(i);
      if (dictionary.docFreq() <= maxShort
          && !alternative.isPhrase()
          && alternative.blockers().isEmpty()) {
        cost += dictionary.docFreq();
        starts.add(docs.size());
        reused = dictionary.postings(reused, flags);
        for (int doc = -1; doc != NO_MORE_DOCS; ) {
          doc = reused.nextDoc();
          docs.add(doc);
          freqs.add(needsFreqs && doc != NO_MORE_DOCS ? weight * reused.freq() : 0);
        }
      } else {
        AlternativePostings postings =
            AlternativePostings.open(alternative, weight, terms, dictionary, flags);
        if (postings != null) {
          cost += postings.approximation().cost();
          iterated.add(postings);
        }
      }
    }
    return new Opened(segment, docs, freqs, starts, iterated, cost);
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
