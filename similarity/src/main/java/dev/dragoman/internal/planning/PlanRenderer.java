package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    float scale,
    boolean withTyped,
    Set<String> leftOut,
    Map<Group, Optional<WeightedTerms>> made) {
  public PlanRenderer(
      float tie, @Nullable Relevance model, float scale, boolean withTyped, Set<String> leftOut) {
    this(tie, model, scale, withTyped, leftOut, new HashMap<>());
  }

  /** What the plan searches for a group; null if nothing. */
  @Nullable WeightedTerms termsOf(Group group) {
    return made.computeIfAbsent(
            group,
            unused -> Optional.ofNullable(group.isPlanned() ? group.terms(withTyped, model) : null))
        .orElse(null);
  }
}
