package dev.dragoman.internal.scoring;

import dev.dragoman.internal.facts.Frequency;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Terms and phrases of one field that score as a single term.
 *
 * @param source what they stand for, which only explanations show
 * @param alternatives in their natural order
 * @param weights one for each alternative, above 0 and at most 1
 * @param unlikely the alternatives that add to the score, but are not marked as matches
 * @param hidden the alternatives that no description of the query may name
 * @param statistics null for those of the searcher
 * @param model what scores instead of the field's similarity, if anything
 */
public record WeightedTerms(
    String field,
    String source,
    List<Alternative> alternatives,
    List<Float> weights,
    Set<Alternative> unlikely,
    Set<Alternative> hidden,
    @Nullable Statistics statistics,
    @Nullable Relevance model) {
  public WeightedTerms {
    if (alternatives.size() != weights.size()
        || !weights.stream().allMatch(weight -> weight > 0 && weight <= 1)) {
      throw new IllegalArgumentException("Each alternative needs a weight above 0 and at most 1.");
    }
  }

  /** The word's frequency and the field's size. */
  public record Statistics(Frequency word, Frequency field) {}

  /** One term that counts in full. */
  public static WeightedTerms of(
      String field, String term, @Nullable Statistics statistics, @Nullable Relevance model) {
    return new WeightedTerms(
        field,
        term,
        List.of(Alternative.of(new BytesRef(term))),
        List.of(1f),
        Set.of(),
        Set.of(),
        statistics,
        model);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedTerms word
        && field.equals(word.field)
        && source.equals(word.source)
        && alternatives.equals(word.alternatives)
        && weights.equals(word.weights)
        && unlikely.equals(word.unlikely)
        && hidden.equals(word.hidden)
        && Objects.equals(statistics, word.statistics)
        && Objects.equals(model, word.model);
  }

  /** Lucene hashes a query at each step of its rewriting, so this leaves out the long lists. */
  @Override
  public int hashCode() {
    return (31 * field.hashCode() + source.hashCode()) * 31 + alternatives.size();
  }

  public float weight(int alternative) {
    return weights.get(alternative);
  }

  public WeightedTerms withStatistics(Statistics other) {
    return new WeightedTerms(field, source, alternatives, weights, unlikely, hidden, other, model);
  }

  /** The alternatives that match, for a query that does not score. */
  public WeightedTerms likely() {
    List<Alternative> likely =
        alternatives.stream().filter(each -> !unlikely.contains(each)).toList();
    return unlikely.isEmpty()
        ? this
        : new WeightedTerms(
            field,
            source,
            likely,
            Collections.nCopies(likely.size(), 1f),
            Set.of(),
            hidden,
            statistics,
            model);
  }
}
