package dev.dragoman.internal.store;

/** One translation of a key. The target has only the forms that this translation means. */
public record TableRow(Headword target, Scores scores) {}
