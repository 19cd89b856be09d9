package dev.dragoman.internal.facts;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.TermFilter;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Counts the documents that terms share, at a cost bound by the postings of the first few. */
final class Cooccurrences {
  private final LeafReader segment;
  private final String field;
  private final TermFilter filter;

  /** The documents of the drivers, and for each of those a bit for every driver that it has. */
  private final FixedBitSet driven;

  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
  private final LongArrayList masks = new LongArrayList();
  private final int longsADocument;

  private Cooccurrences(LeafReader segment, String field, int drivers) {
    this.segment = segment;
    this.field = field;
    this.filter = TermFilter.ifBuilt(segment, field);
    this.driven = new FixedBitSet(segment.maxDoc());
    this.longsADocument = FixedBitSet.bits2words(drivers);
  }

  static Map<IndexQuestion.Together.Pair, Long> count(
      IndexReader reader, String field, int drivers, List<String> terms) throws IOException {
    long[][] counts = new long[terms.size()][drivers];
    List<BytesRef> bytes = terms.stream().map(BytesRef::new).toList();
    for (LeafReaderContext leaf : reader.leaves()) {
      Cooccurrences found = new Cooccurrences(leaf.reader(), field, drivers);
      for (int term = 0;
          term < terms.size() && (term < drivers || !found.numbers.isEmpty());
          term++) {
        found.add(bytes.get(term), term < drivers ? term : -1, counts[term]);
      }
    }
    Map<IndexQuestion.Together.Pair, Long> answer = new TreeMap<>();
    for (int term = 0; term < terms.size(); term++) {
      for (int driver = 0; driver < drivers; driver++) {
        if (counts[term][driver] > 0) {
          answer.put(new IndexQuestion.Together.Pair(driver, term), counts[term][driver]);
        }
      }
    }
    return answer;
  }

  /**
   * Counts a term's documents for each earlier driver. It is a driver itself if it has a number.
   */
  private void add(BytesRef term, int driver, long[] counts) throws IOException {
    PostingsEnum postings =
        filter.mayHold(TermFilter.hash(term)) ? FieldSlice.postings(segment, field, term) : null;
    DocIdSetIterator docs =
        postings == null
            ? DocIdSetIterator.empty()
            : driver >= 0 || postings.cost() < 4L * numbers.size()
                ? postings
                : ConjunctionUtils.intersectIterators(
                    List.of(postings, new BitSetIterator(driven, numbers.size())));
    for (int doc; (doc = docs.nextDoc()) != NO_MORE_DOCS; ) {
      add(doc, driver, counts);
    }
  }

  private void add(int doc, int driver, long[] counts) {
    int at = masks.size();
    if (driven.get(doc)) {
      at = numbers.get(doc);
      for (int i = 0; i < longsADocument; i++) {
        for (long mask = masks.getLong(at + i); mask != 0; mask &= mask - 1) {
          counts[i * Long.SIZE + Long.numberOfTrailingZeros(mask)]++;
        }
      }
    } else if (driver >= 0) {
      driven.set(doc);
      numbers.put(doc, at);
      for (int i = 0; i < longsADocument; i++) {
        masks.add(0);
      }
    }
    if (driver >= 0) {
      masks.elements()[at + driver / Long.SIZE] |= 1L << driver;
    }
  }
}
