package dev.dragoman.internal.segments;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowImpactsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A field's terms and postings in some of its documents. Only the frequencies of single terms are
 * the slice's own; the sizes and sums are the whole field's, and so only bounds.
 */
final class SliceTerms extends FilterLeafReader.FilterTerms {
  final FixedBitSet documents;

  /** The frequencies of a term cost a pass over its postings. */
  SliceTerms(Terms all, FixedBitSet documents) {
    super(all);
    this.documents = documents;
  }

  @Override
  public TermsEnum iterator() throws IOException {
    return new Dictionary(in.iterator());
  }

  private final class Dictionary extends FilterLeafReader.FilterTermsEnum {
    private int docFreq;
    private long occurrences;
    private @Nullable PostingsEnum reused;

    Dictionary(TermsEnum all) {
      super(all);
    }

    /** Counts the current term, and returns whether the slice has it. */
    private boolean count() throws IOException {

      docFreq = 0;
      occurrences = 0;
      reused = in.postings(reused, PostingsEnum.FREQS);
      for (int doc; (doc = reused.nextDoc()) != NO_MORE_DOCS; ) {
        if (documents.get(doc)) {
          docFreq++;
          occurrences += reused.freq();
        }
      }
      return docFreq > 0;
    }

    @Override
    public @Nullable BytesRef next() throws IOException {
      BytesRef term = in.next();
      while (term != null && !count()) {
        term = in.next();
      }
      return term;
    }

    @Override
    public boolean seekExact(BytesRef term) throws IOException {
      return in.seekExact(term) && count();
    }

    @Override
    public SeekStatus seekCeil(BytesRef term) throws IOException {
      SeekStatus status = in.seekCeil(term);
      return status == SeekStatus.END || count()
          ? status
          : next() == null ? SeekStatus.END : SeekStatus.NOT_FOUND;
    }

    @Override
    public int docFreq() {
      return docFreq;
    }

    @Override
    public long totalTermFreq() {
      return occurrences;
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum unused, int flags) throws IOException {
      return new Postings(in.postings(null, flags), docFreq);
    }

    @Override
    public ImpactsEnum impacts(int flags) throws IOException {
      return new SlowImpactsEnum(postings(null, flags));
    }
  }

  private final class Postings extends FilterLeafReader.FilterPostingsEnum {
    private final int docFreq;

    Postings(PostingsEnum all, int docFreq) {
      super(all);
      this.docFreq = docFreq;
    }

    private int from(int first) throws IOException {
      int doc = first;
      while (doc != NO_MORE_DOCS && !documents.get(doc)) {
        doc = in.nextDoc();
      }
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      return from(in.nextDoc());
    }

    @Override
    public int advance(int target) throws IOException {
      return from(in.advance(target));
    }

    @Override
    public long cost() {
      return docFreq;
    }
  }
}
