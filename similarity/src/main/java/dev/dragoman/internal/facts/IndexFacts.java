package dev.dragoman.internal.facts;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers questions about an index. */
public interface IndexFacts {
  Map<String, Long> answer(Question question) throws IOException;

  /** Equal for as long as the answers stay the same; null if what is derived must not be kept. */
  default @Nullable Object cacheKey() {
    return null;
  }
}
