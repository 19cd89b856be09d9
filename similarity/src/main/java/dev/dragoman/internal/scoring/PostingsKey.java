package dev.dragoman.internal.scoring;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * What decides the postings of {@link WeightedTerms}. It is one array, since it is kept and
 * compared once for each segment.
 */
final class PostingsKey {
  private final String field;
  private final byte[] bytes;
  private final int hash;

  PostingsKey(String field, List<Alternative> alternatives, List<Float> weights) {
    int size = 0;
    for (Alternative alternative : alternatives) {
      size += Float.BYTES + 2 * Integer.BYTES;
      for (BytesRef term : alternative.terms()) {
        size += 2 * Integer.BYTES + term.length;
      }
    }
    ByteBuffer all = ByteBuffer.allocate(size);
    for (int i = 0; i < alternatives.size(); i++) {
      Alternative alternative = alternatives.get(i);
      all.putFloat(weights.get(i)).putInt(alternative.slop()).putInt(alternative.terms().size());
      for (int place = 0; place < alternative.terms().size(); place++) {
        BytesRef term = alternative.terms().get(place);
        all.putInt(alternative.positions().get(place))
            .putInt(term.length)
            .put(term.bytes, term.offset, term.length);
      }
    }
    this.field = field;
    this.bytes = all.array();
    this.hash = 31 * field.hashCode() + Arrays.hashCode(bytes);
  }

  int size() {
    return bytes.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PostingsKey key
        && field.equals(key.field)
        && Arrays.equals(bytes, key.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
