package dev.dragoman.internal.scoring;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Terms and phrases of one field that score as a single term.
 *
 * @param source what they stand for, which only explanations show
 * @param alternatives the likely ones first
 * @param weights one for each alternative, above 0 and at most 1
 * @param likelyCount how many are likely. The others add to the score, but are not marked as
 *     matches
 * @param hidden the alternatives that no description of the query may name
 * @param statistics null for those of the searcher
 * @param model what scores instead of the field's similarity, if anything
 */
public record WeightedTerms(
    String field,
    String source,
    List<Alternative> alternatives,
    List<Float> weights,
    int likelyCount,
    Set<Alternative> hidden,
    @Nullable Statistics statistics,
    @Nullable Relevance model) {
  public WeightedTerms {
    boolean valid =
        alternatives.size() == weights.size() && likelyCount >= 0 && likelyCount <= weights.size();
    for (float weight : weights) {
      valid &= weight > 0 && weight <= 1;
    }
    if (!valid) {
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
        1,
        Set.of(),
        statistics,
        model);
  }

  /** A term that has no other source than itself. */
  public static WeightedTerms of(Term term) {
    return new WeightedTerms(
        term.field(),
        "",
        List.of(Alternative.of(term.bytes())),
        List.of(1f),
        1,
        Set.of(),
        null,
        null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedTerms word
        && field.equals(word.field)
        && source.equals(word.source)
        && alternatives.equals(word.alternatives)
        && weights.equals(word.weights)
        && likelyCount == word.likelyCount
        && hidden.equals(word.hidden)
        && Objects.equals(statistics, word.statistics)
        && Objects.equals(model, word.model);
  }

  /** Lucene hashes a query at each step of its rewriting, so this leaves out the long lists. */
  @Override
  public int hashCode() {
    return (31 * field.hashCode() + source.hashCode()) * 31
        + (alternatives.isEmpty() ? 0 : alternatives.get(0).hashCode());
  }

  public float weight(int alternative) {
    return weights.get(alternative);
  }

  public WeightedTerms withStatistics(Statistics other) {
    return new WeightedTerms(
        field, source, alternatives, weights, likelyCount, hidden, other, model);
  }

  /** The alternatives that match, for a query that does not score. */
  public WeightedTerms likely() {
    return likelyCount == alternatives.size() ? this : some(0, likelyCount, likelyCount);
  }

  /** The others. */
  public WeightedTerms unlikely() {
    return some(likelyCount, alternatives.size(), 0);
  }

  private WeightedTerms some(int from, int to, int likely) {
    return new WeightedTerms(
        field,
        source,
        alternatives.subList(from, to),
        weights.subList(from, to),
        likely,
        hidden,
        statistics,
        model);
  }
}
