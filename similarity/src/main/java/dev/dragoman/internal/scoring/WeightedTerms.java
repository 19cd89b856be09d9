package dev.dragoman.internal.scoring;

import dev.dragoman.internal.facts.Frequency;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Terms and phrases of one field that score as a single term.
 *
 * @param source what they stand for, which only explanations show
 * @param alternatives in their natural order
 * @param weights one for each alternative, above 0 and at most 1
 * @param statistics null for those of the searcher
 * @param model what scores instead of the field's similarity, if anything
 */
public record WeightedTerms(
    String field,
    String source,
    List<Alternative> alternatives,
    List<Float> weights,
    @Nullable Statistics statistics,
    @Nullable Relevance model) {
  /** The word's frequency and the field's size. */
  public record Statistics(Frequency word, Frequency field) {}

  public static WeightedTerms of(
      String field,
      String source,
      SortedMap<Alternative, Float> weights,
      @Nullable Statistics statistics,
      @Nullable Relevance model) {
    return new WeightedTerms(
        field,
        source,
        List.copyOf(weights.keySet()),
        List.copyOf(weights.values()),
        statistics,
        model);
  }

  public float weight(int alternative) {
    return weights.get(alternative);
  }
}
