package dev.dragoman.internal.facts;

import dev.dragoman.internal.segments.FieldSlice;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The documents of an index that an asker may see. */
public interface View {
  /** The view of one who sees everything. */
  View ALL =
      new View() {
        @Override
        public boolean isWhole() {
          return true;
        }

        @Override
        public boolean allows(LeafReaderContext segment, int doc) {
          return true;
        }

        @Override
        public DocIdSetIterator in(LeafReaderContext segment) {
          return DocIdSetIterator.all(segment.reader().maxDoc());
        }
      };

  /** Whether nothing is hidden. */
  boolean isWhole() throws IOException;

  /** Whether a document of a segment may be seen. */
  boolean allows(LeafReaderContext segment, int doc) throws IOException;

  /** The documents of a segment that may be seen, or null for none. */
  @Nullable DocIdSetIterator in(LeafReaderContext segment) throws IOException;

  /**
   * The documents that are searched. They are more than may be seen if a facet excludes a filter,
   * since it counts hits beyond that.
   */
  default View searched() {
    return this;
  }

  /** The documents of a segment that may be seen and have a term. */
  default DocIdSetIterator holding(LeafReaderContext segment, String field, BytesRef term)
      throws IOException {
    PostingsEnum postings = FieldSlice.postings(segment.reader(), field, term);
    DocIdSetIterator seen = postings == null ? null : in(segment);
    return postings == null || seen == null
        ? DocIdSetIterator.empty()
        : ConjunctionUtils.intersectIterators(List.of(postings, seen));
  }
}
