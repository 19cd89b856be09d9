package dev.dragoman.benchmark.kit;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.SmallFloat;

/**
 * The least that a translated query can cost on bare Lucene: one merged list for each word and
 * segment, with no planning, phrases, filters or deletions. Not thread-safe.
 */
public final class Floor {
  private static final float K1 = 1.2f;
  private static final float MEAN_LENGTH = 25;

  private final IndexReader reader;
  private final float[] sums;
  private final Map<List<Object>, Merged> kept = new HashMap<>();

  /** Documents, each with its BM25 factor. */
  private record Merged(int[] docs, float[] factors) {}

  public Floor(IndexReader reader) {
    this.reader = reader;
    this.sums = new float[reader.maxDoc()];
  }

  public void forget() {
    kept.clear();
  }

  /** The best score among all hits. */
  public float search(Query query) throws IOException {
    Set<List<Term>> words = new LinkedHashSet<>();
    query.visit(
        new QueryVisitor() {
          @Override
          public void consumeTerms(Query leaf, Term... terms) {
            words.add(Stream.of(terms).sorted().toList());
          }
        });
    List<List<Term>> numbered = words.stream().filter(word -> !word.isEmpty()).toList();
    float best = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      Merged[] lists = new Merged[numbered.size()];
      for (int i = 0; i < lists.length; i++) {
        lists[i] = kept.get(List.of(leaf.ord, i));
        if (lists[i] == null) {
          lists[i] = merge(leaf.reader(), numbered.get(i));
          kept.put(List.of(leaf.ord, i), lists[i]);
        }
      }
      for (Merged list : lists) {
        for (int i = 0; i < list.docs.length; i++) {
          sums[list.docs[i]] += list.factors[i];
          best = Math.max(best, sums[list.docs[i]]);
        }
      }
      Stream.of(lists).forEach(list -> Arrays.stream(list.docs).forEach(doc -> sums[doc] = 0));
    }
    return best;
  }

  private Merged merge(LeafReader segment, List<Term> word) throws IOException {
    FixedBitSet found = new FixedBitSet(segment.maxDoc());
    TermsEnum dictionary = Terms.getTerms(segment, word.get(0).field()).iterator();
    PostingsEnum postings = null;
    for (Term term : word) {
      if (dictionary.seekExact(term.bytes())) {
        postings = dictionary.postings(postings, PostingsEnum.FREQS);
        for (int doc; (doc = postings.nextDoc()) != NO_MORE_DOCS; ) {
          sums[doc] += postings.freq();
          found.set(doc);
        }
      }
    }
    Merged list = new Merged(new int[found.cardinality()], new float[found.cardinality()]);
    NumericDocValues norms = segment.getNormValues(word.get(0).field());
    for (int i = 0, doc = -1; i < list.docs.length; i++) {
      doc = found.nextSetBit(doc + 1);
      float length = norms.advanceExact(doc) ? SmallFloat.byte4ToInt((byte) norms.longValue()) : 1;
      list.docs[i] = doc;
      list.factors[i] = sums[doc] / (sums[doc] + K1 * (0.25f + 0.75f * length / MEAN_LENGTH));
      sums[doc] = 0;
    }
    return list;
  }
}
