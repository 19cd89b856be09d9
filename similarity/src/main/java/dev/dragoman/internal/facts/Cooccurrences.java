package dev.dragoman.internal.facts;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Counts the documents that terms share, at a cost bound by the postings of the first few. */
final class Cooccurrences {
  private Cooccurrences() {}

  static Map<Question.Together.Pair, Long> count(
      IndexReader reader, String field, int drivers, List<String> terms) throws IOException {
    long[][] counts = new long[drivers][terms.size()];
    for (LeafReaderContext leaf : reader.leaves()) {
      IntStream.Builder union = IntStream.builder();
      for (String driver : terms.subList(0, drivers)) {
        PostingsEnum postings = leaf.reader().postings(new Term(field, driver), PostingsEnum.NONE);
        for (int doc; postings != null && (doc = postings.nextDoc()) != NO_MORE_DOCS; ) {
          union.add(doc);
        }
      }
      int[] docs = union.build().sorted().toArray();
      FixedBitSet[] held = new FixedBitSet[terms.size()];
      for (int term = 0; term < held.length && docs.length > 0; term++) {
        held[term] =
            among(
                docs, leaf.reader().postings(new Term(field, terms.get(term)), PostingsEnum.NONE));
        for (int driver = 0; driver < Math.min(term, drivers); driver++) {
          counts[driver][term] += FixedBitSet.intersectionCount(held[driver], held[term]);
        }
      }
    }
    Map<Question.Together.Pair, Long> answer = new TreeMap<>();
    for (int driver = 0; driver < drivers; driver++) {
      for (int term = 0; term < terms.size(); term++) {
        if (counts[driver][term] > 0) {
          answer.put(new Question.Together.Pair(driver, term), counts[driver][term]);
        }
      }
    }
    return answer;
  }

  /** Marks the first place of each of the sorted documents that the postings have. */
  private static FixedBitSet among(int[] docs, @Nullable PostingsEnum postings) throws IOException {
    FixedBitSet held = new FixedBitSet(docs.length);
    for (int i = 0; postings != null && i < docs.length; i++) {
      if ((i == 0 || docs[i] != docs[i - 1])
          && (postings.docID() >= docs[i] ? postings.docID() : postings.advance(docs[i]))
              == docs[i]) {
        held.set(i);
      }
    }
    return held;
  }
}
