package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.AlternativeLists;
import dev.dragoman.internal.scoring.AlternativePostings;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** The postings of some translations, with their weighted frequencies. */
final class WordPostings extends WindowPostings {
  /** Skipping beats reading on where a list has this many postings for each wanted document. */
  private static final int MIN_SKIP = 3;

  private final AlternativeLists word;
  private final AlternativeLists.Opened lists;

  /** Where the merged list goes on, and the document of each of the others. */
  private int cursor;

  private final int[] docs;

  WordPostings(AlternativeLists word, AlternativeLists.Opened lists, Window window) {
    super(window);
    this.word = word;
    this.lists = lists;

    this.docs = new int[lists.iterated().size()];
  }

  @Override
  int readLists(Window window, long @Nullable [] among) throws IOException {
    int first = readMerged(window.from, window.to, among);
    long wanted = among == null ? Long.MAX_VALUE : WindowBits.count(among);
    for (int i = 0; i < docs.length; i++) {
      if (docs[i] < window.to) {
        AlternativePostings list = lists.iterated().get(i);
        boolean skips =
            (double) wanted * MIN_SKIP < list.approximation().cost() * window.shareOfSegment();
        docs[i] =
            list.isPlain() && !skips
                ? readThrough(list, window.from, window.to, among)
                : leapfrog(list, window, among);
      }
      first = Math.min(first, docs[i]);
    }
    return first;
  }

  private int readMerged(int from, int to, long @Nullable [] among) {
    int[] merged = lists.merged().docs;
    float[] freqs = lists.merged().freqs;
    int at = cursor;
    if (merged[at] < from) {
      int found = Arrays.binarySearch(merged, at, merged.length, from);
      at = found < 0 ? ~found : found;
    }
    for (; merged[at] < to; at++) {
      if (among == null || WindowBits.has(among, merged[at] - from)) {
        add(merged[at] - from, freqs[at]);
      }
    }
    cursor = at;
    return merged[at];
  }

  private int readThrough(AlternativePostings list, int from, int to, long @Nullable [] among)
      throws IOException {
    PostingsEnum postings = list.anchor();
    float weight = list.weight();
    boolean scored = word.needsFreqs();
    int doc = postings.docID() < from ? postings.advance(from) : postings.docID();
    for (; doc < to; doc = postings.nextDoc()) {
      if (among == null || WindowBits.has(among, doc - from)) {
        add(doc - from, scored ? weight * postings.freq() : 0);
      }
    }
    return doc;
  }

  private int leapfrog(AlternativePostings list, Window window, long @Nullable [] among)
      throws IOException {
    DocIdSetIterator candidates = list.approximation();
    int doc =
        candidates.docID() < window.from ? candidates.advance(window.from) : candidates.docID();
    for (; ; doc = candidates.nextDoc()) {
      doc = among == null ? doc : seek(candidates, doc, window, among);
      if (doc >= window.to) {
        return doc;
      }
      int freq = list.isPlain() && !word.needsFreqs() ? 1 : list.freq();
      if (freq > 0) {
        add(doc - window.from, list.weight() * freq);
      }
    }
  }

  @Override
  WindowPostings reopen(Window window) throws IOException {
    return new WordPostings(word, word.open(lists.segment()), window);
  }

  @Override
  long cost() {
    return lists.cost();
  }
}
