package dev.dragoman.internal.scoring;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Terms and phrases of one field that score as a single term.
 *
 * @param source what they stand for, which only explanations show
 * @param unlikely those that add to the score, but are not marked as matches
 * @param named the only alternatives that a description of the query may name; null for all
 * @param statistics null for those of the searcher
 * @param model what scores instead of the field's similarity, if anything
 */
public record WeightedTerms(
    String field,
    String source,
    TermList likely,
    TermList unlikely,
    @Nullable Named named,
    @Nullable Statistics statistics,
    @Nullable Relevance model) {

  /** The word's frequency and the field's size. */
  public record Statistics(Frequency word, Frequency field) {}

  /** The alternatives that are known to be visible. */
  public record Named(Set<Alternative> alternatives) {}

  /** Some terms that all match. */
  public static WeightedTerms of(String field, String source, TermList terms) {
    return new WeightedTerms(field, source, terms, TermList.EMPTY, null, null, null);
  }

  /** One term that counts in full. */
  public static WeightedTerms of(
      String field, String term, @Nullable Statistics statistics, @Nullable Relevance model) {
    return new WeightedTerms(
        field, term, TermList.of(new BytesRef(term)), TermList.EMPTY, null, statistics, model);
  }

  /** Those of the two lists that are not empty. */
  public List<TermList> lists() {
    return unlikely.isEmpty()
        ? likely.isEmpty() ? List.of() : List.of(likely)
        : likely.isEmpty() ? List.of(unlikely) : List.of(likely, unlikely);
  }

  public boolean mayName(Alternative alternative) {
    return named == null || named.alternatives.contains(alternative);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedTerms word
        && field.equals(word.field)
        && source.equals(word.source)
        && likely.equals(word.likely)
        && unlikely.equals(word.unlikely)
        && Objects.equals(named, word.named)
        && Objects.equals(statistics, word.statistics)
        && Objects.equals(model, word.model);
  }

  @Override
  public int hashCode() {
    return (31 * field.hashCode() + source.hashCode()) * 31 + likely.hashCode();
  }

  public WeightedTerms withStatistics(Statistics other) {
    return new WeightedTerms(field, source, likely, unlikely, named, other, model);
  }

  /** Only the alternatives that match, for a query that does not score. */
  public WeightedTerms onlyLikely() {
    return unlikely.isEmpty()
        ? this
        : new WeightedTerms(field, source, likely, TermList.EMPTY, named, statistics, model);
  }
}
