package dev.dragoman.internal.planning;

import dev.dragoman.internal.scoring.Relevance;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How concepts become plans.
 *
 * @param scale what the scores of translations are multiplied by
 * @param withTyped false for translations alone, without the words as they were typed
 * @param leftOut the words and parts that are not required
 */
public record Rendering(
    float tie, @Nullable Relevance model, float scale, boolean withTyped, Set<String> leftOut) {}
