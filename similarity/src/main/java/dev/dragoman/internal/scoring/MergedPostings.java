package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.internal.facts.ReaderCache;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one word in one segment, merged into one list. Walking a dozen lists costs
 * several times what a monolingual term does, and people ask for the same words again and again, so
 * those that come back are kept. Immutable.
 *
 * <p>Documents share few pairs of weighted frequency and norm. So each has only the number of its
 * pair, its impact, and a query scores each impact once.
 */
final class MergedPostings {

  private static final long CACHE_BYTES =
      Long.getLong("dragoman.postingsCacheMB", ReaderCache.USUAL_BYTES >> 20) << 20;
  private static final int BYTES_A_DOCUMENT = Integer.BYTES + Character.BYTES;
  private static final int BYTES_AN_ENTRY = 250;
  private static final MergedPostings SEEN_ONCE =
      new MergedPostings(new int[0], new char[0], new long[0]);
  private static final MergedPostings UNFIT =
      new MergedPostings(new int[0], new char[0], new long[0]);
  private static final ReaderCache<PostingsKey, MergedPostings> KEPT =
      new ReaderCache<>(
          CACHE_BYTES, (word, postings) -> BYTES_AN_ENTRY + word.size() + postings.bytes());

  final int[] docs;

  /** The number of each document's impact. */
  final char[] impactOf;

  /** Each is a norm in the high bits and the bits of a frequency in the low ones. */
  private final long[] impacts;

  /** Opens the postings themselves. */
  interface Source {
    @Nullable TranslatedScorer open() throws IOException;
  }

  private MergedPostings(int[] docs, char[] impactOf, long[] impacts) {
    this.docs = docs;
    this.impactOf = impactOf;
    this.impacts = impacts;
  }

  private int bytes() {
    return BYTES_A_DOCUMENT * docs.length + Long.BYTES * impacts.length;
  }

  /** The score of each impact. */
  float[] scores(SimScorer similarity) {
    float[] scores = new float[impacts.length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] =
          similarity.score(Float.intBitsToFloat((int) impacts[i]), impacts[i] >> Integer.SIZE);
    }
    return scores;
  }

  /** The merged list, or null the first time it is asked for and if it cannot be kept. */
  static @Nullable MergedPostings of(LeafReader segment, PostingsKey word, Source source)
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
    if (known.equals(SEEN_ONCE)) {
      known = merge(source.open());
      KEPT.put(helper, word, known);
    }
    return known.equals(UNFIT) ? null : known;
  }

  private static MergedPostings merge(@Nullable TranslatedScorer scorer) throws IOException {
    long most = scorer == null ? 0 : scorer.iterator().cost();
    if (most * BYTES_A_DOCUMENT > Math.min(Integer.MAX_VALUE, CACHE_BYTES) / 8) {
      return UNFIT;
    }
    int[] docs = new int[(int) most];
    char[] impactOf = new char[docs.length];
    LongArrayList impacts = new LongArrayList();
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    int count = 0;
    for (; scorer != null && scorer.iterator().nextDoc() != NO_MORE_DOCS; count++) {
      long norm = scorer.norm();
      // Lucene's similarities keep a norm in one byte; another's may need all eight.
      if (norm != (int) norm || count == docs.length || impacts.size() > Character.MAX_VALUE) {
        return UNFIT;
      }
      long impact = norm << Integer.SIZE | Float.floatToIntBits(scorer.freq());
      int number = numbers.getOrDefault(impact, impacts.size());
      if (number == impacts.size()) {
        numbers.put(impact, number);
        impacts.add(impact);
      }
      docs[count] = scorer.docID();
      impactOf[count] = (char) number;
    }
    return new MergedPostings(
        Arrays.copyOf(docs, count), Arrays.copyOf(impactOf, count), impacts.toLongArray());
  }
}
