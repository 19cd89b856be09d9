package dev.dragoman.internal.facts;

import java.io.IOException;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/** Answers questions about an index. */
public interface IndexFacts {
  <A> A answer(Question<A> question) throws IOException;

  /** Where to keep what is derived from the answers; null if it must not be kept. */
  default @Nullable Memo memo() throws IOException {
    return null;
  }

  /** A cache whose entries go when the answers may have changed. */
  interface Memo {
    @Nullable Accountable get(Object key);

    void put(Object key, Accountable value);
  }
}
