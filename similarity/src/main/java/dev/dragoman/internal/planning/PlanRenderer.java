package dev.dragoman.internal.planning;

import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.SearchField;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How concepts become plans.
 *
 * @param scale what the scores of translations are multiplied by
 * @param withTyped false for translations alone, without the words as they were typed
 * @param leftOut the words and parts that are not required
 * @param made the terms of the groups that were rendered, as each is needed several times
 */
public record PlanRenderer(
    float tie,
    @Nullable Relevance model,
    ToDoubleFunction<SearchField> scale,
    boolean withTyped,
    Set<String> leftOut,
    Map<Group, Optional<WeightedTerms>> made) {
  public PlanRenderer(
      float tie, @Nullable Relevance model, float scale, boolean withTyped, Set<String> leftOut) {
    this(tie, model, field -> scale, withTyped, leftOut, new HashMap<>());
  }

  /** The same with each field's scores multiplied. A field with 0 is not searched. */
  PlanRenderer times(ToDoubleFunction<SearchField> factor) {
    return new PlanRenderer(
        tie,
        model,
        field -> scale.applyAsDouble(field) * factor.applyAsDouble(field),
        withTyped,
        leftOut,
        made);
  }

  /** What the plan searches for a group; null if nothing. */
  @Nullable WeightedTerms termsOf(Group group) {
    return scale.applyAsDouble(group.field()) == 0
        ? null
        : made.computeIfAbsent(
                group,
                unused ->
                    Optional.ofNullable(group.isPlanned() ? group.terms(withTyped, model) : null))
            .orElse(null);
  }
}
