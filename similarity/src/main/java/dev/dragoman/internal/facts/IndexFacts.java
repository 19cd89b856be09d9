package dev.dragoman.internal.facts;

import java.io.IOException;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Answers questions about an index. */
public interface IndexFacts {
  <A> A answer(IndexQuestion<A> question) throws IOException;

  /** Whether the {@link #shared} answers may list terms that are hidden from the asker. */
  boolean mayListHiddenTerms() throws IOException;

  /**
   * The same index for work that all askers share. It may tell of hidden documents, so no term from
   * it may be shown unless it {@link #isVisible}.
   */
  IndexFacts shared();

  /** Whether a document that the asker may see has a term that came up in some answer. */
  boolean isVisible(String field, BytesRef term) throws IOException;

  /**
   * Where to keep what is derived from the {@link #shared} answers; null if it must not be kept.
   */
  default @Nullable Memo memo() throws IOException {
    return null;
  }

  /** A cache whose entries go when the answers may have changed. */
  interface Memo {
    @Nullable Accountable get(Object key);

    void put(Object key, Accountable value);
  }
}
