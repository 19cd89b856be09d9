package dev.dragoman.internal.facts;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;

/** Answers questions about an index. */
public interface IndexFacts {
  Map<String, Long> answer(Question question) throws IOException;

  /** Stands for the reader whose answers these are; null if what is derived must not be kept. */
  default IndexReader.@Nullable CacheHelper cacheHelper() {
    return null;
  }
}
