package dev.dragoman.similarity;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.internal.facts.ReaderCache;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one word in one segment, merged into one list with each document's weighted
 * frequency and norm. Walking a dozen lists costs several times what a monolingual term does, and
 * people ask for the same words again and again, so those that come back are kept. Immutable.
 */
final class MergedPostings {
  static final int BLOCK = 64;

  private static final long CACHE_BYTES = Long.getLong("dragoman.postingsCacheMB", 64) << 20;
  private static final int BYTES_A_DOCUMENT = 10;
  private static final int BYTES_AN_ENTRY = 400;
  private static final MergedPostings SEEN_ONCE =
      new MergedPostings(new int[0], new float[0], new byte[0]);
  private static final ReaderCache<TranslatedQuery.Terms, MergedPostings> KEPT =
      new ReaderCache<>(
          CACHE_BYTES,
          (word, postings) ->
              BYTES_AN_ENTRY
                  + 100 * word.alternatives().size()
                  + BYTES_A_DOCUMENT * postings.docs.length);

  final int[] docs;
  final float[] freqs;
  final byte[] norms;

  /** For each block and then for all, the places of the documents that no other there outscores. */
  final int[][] leaders;

  /** Opens the postings themselves. */
  interface Source {
    @Nullable TranslatedScorer open() throws IOException;
  }

  private MergedPostings(int[] docs, float[] freqs, byte[] norms) {
    this.docs = docs;
    this.freqs = freqs;
    this.norms = norms;
    leaders = new int[(docs.length + BLOCK - 1) / BLOCK + 1][];
    int last = leaders.length - 1;
    for (int block = 0; block < last; block++) {
      leaders[block] =
          leadersOf(
              IntStream.range(block * BLOCK, Math.min(docs.length, (block + 1) * BLOCK)).toArray());
    }
    leaders[last] =
        leadersOf(Arrays.stream(leaders, 0, last).flatMapToInt(IntStream::of).toArray());
  }

  /** From the shortest document up, each that has a higher frequency than all before it. */
  private int[] leadersOf(int[] places) {
    long[] byLength = new long[places.length];
    Arrays.setAll(byLength, i -> (long) Byte.toUnsignedInt(norms[places[i]]) << 32 | places[i]);
    Arrays.sort(byLength);
    int count = 0;
    for (long entry : byLength) {
      if (count == 0 || freqs[(int) entry] > freqs[places[count - 1]]) {
        places[count++] = (int) entry;
      }
    }
    return Arrays.copyOf(places, count);
  }

  /** The merged list, or null the first time it is asked for and if it cannot be kept. */
  static @Nullable MergedPostings of(LeafReader segment, TranslatedQuery.Terms word, Source source)
      throws IOException {
    IndexReader.CacheHelper helper = segment.getCoreCacheHelper();
    if (helper == null || CACHE_BYTES == 0) {
      return null;
    }
    MergedPostings known = KEPT.get(helper, word);
    if (known == null) {
      KEPT.put(helper, word, SEEN_ONCE);
      return null;
    }
    MergedPostings merged = known.equals(SEEN_ONCE) ? merge(source.open()) : known;
    if (merged != null && !merged.equals(known)) {
      KEPT.put(helper, word, merged);
    }
    return merged;
  }

  private static @Nullable MergedPostings merge(@Nullable TranslatedScorer scorer)
      throws IOException {
    long most = scorer == null ? 0 : scorer.iterator().cost();
    if (most * BYTES_A_DOCUMENT > CACHE_BYTES / 8) {
      return null;
    }
    int[] docs = new int[(int) most];
    float[] freqs = new float[docs.length];
    byte[] norms = new byte[docs.length];
    int count = 0;
    for (; scorer != null && scorer.iterator().nextDoc() != NO_MORE_DOCS; count++) {
      long norm = scorer.norm();
      // Lucene's similarities keep a norm in one byte; another's may not.
      if (norm != (byte) norm || count == docs.length) {
        return null;
      }
      docs[count] = scorer.docID();
      freqs[count] = scorer.freq();
      norms[count] = (byte) norm;
    }
    return new MergedPostings(
        Arrays.copyOf(docs, count), Arrays.copyOf(freqs, count), Arrays.copyOf(norms, count));
  }
}
