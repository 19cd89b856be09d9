package dev.dragoman.internal.scoring;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Terms and phrases, each with what an occurrence of it counts.
 *
 * @param weights one for each alternative, above 0 and at most 1
 */
public record TermList(List<Alternative> alternatives, List<Float> weights) {
  public static final TermList EMPTY = new TermList(List.of(), List.of());

  public TermList {
    boolean valid = alternatives.size() == weights.size();
    for (float weight : weights) {
      valid &= weight > 0 && weight <= 1;
    }
    if (!valid) {
      throw new IllegalArgumentException("Each alternative needs a weight above 0 and at most 1.");
    }
  }

  public static TermList of(BytesRef term) {
    return new TermList(List.of(Alternative.of(term)), List.of(1f));
  }

  public boolean isEmpty() {
    return alternatives.isEmpty();
  }

  public int size() {
    return alternatives.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TermList list
        && alternatives.equals(list.alternatives)
        && weights.equals(list.weights);
  }

  /**
   * Lucene hashes a query at each step of its rewriting, so this leaves out most of a long list.
   */
  @Override
  public int hashCode() {
    return isEmpty()
        ? 0
        : (31 * alternatives.get(0).hashCode() + weights.get(0).hashCode()) * 31 + size();
  }
}
