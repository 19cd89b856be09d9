package dev.dragoman.internal.store;

/** One translation of a key. */
public record TableRow(Headword target, Scores scores) {}
