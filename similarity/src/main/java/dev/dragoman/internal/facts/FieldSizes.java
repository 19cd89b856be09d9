package dev.dragoman.internal.facts;

import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.SegmentTables;
import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.SmallFloat;

/** Answers {@link IndexQuestion.Field} from an index on this machine. */
final class FieldSizes {
  private FieldSizes() {}

  private record Size(long documents, long tokens) {}

  static IndexQuestion.Field.Statistics of(IndexReader reader, String field) throws IOException {
    boolean positions = true;
    Frequency sum = Frequency.NONE;
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = FieldSlice.terms(leaf.reader(), field);
      if (terms != null) {
        Size size =
            SegmentTables.get(
                leaf.reader(), Size.class, field, () -> measure(leaf.reader(), field, terms));
        positions &= terms.hasPositions();
        sum = sum.plus(new Frequency((double) size.documents, (double) size.tokens));
      }
    }
    return new IndexQuestion.Field.Statistics(sum, positions);
  }

  /**
   * The tokens are the documents' lengths as the similarity sees them. Lucene's own sum also counts
   * terms that share a position, which makes every Chinese document seem half as long as the mean.
   */
  private static Size measure(LeafReader segment, String field, Terms terms) throws IOException {
    NumericDocValues norms = segment.getNormValues(FieldSlice.fieldOf(field));
    long documents = 0;
    long tokens = 0;
    for (int doc = 0; doc < segment.maxDoc(); doc++) {
      if (FieldSlice.holds(terms, doc)
          && (norms == null || (norms.advanceExact(doc) && norms.longValue() != 0))) {
        documents++;
        tokens += norms == null ? 0 : SmallFloat.byte4ToInt((byte) norms.longValue());
      }
    }
    documents = Math.min(documents, terms.getDocCount());
    // Without norms, a slice's documents are taken to be as long as the field's others.
    return new Size(
        documents,
        norms == null
            ? Math.round((double) terms.getSumTotalTermFreq() * documents / terms.getDocCount())
            : tokens);
  }
}
