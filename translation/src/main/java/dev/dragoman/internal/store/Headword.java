package dev.dragoman.internal.store;

import java.util.List;

/**
 * A word or phrase of one side of a pack.
 *
 * @param key its key
 * @param forms how it is written, the commonest first; at least one
 * @param evidence how much its sources saw of it, in entries or occurrences
 */
public record Headword(String key, List<String> forms, float evidence) {}
