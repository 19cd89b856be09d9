package dev.dragoman.internal.concordance;

/**
 * A text in the asker's language with its translation.
 *
 * @param id the document that it is from, or its place in a file
 */
public record StoredPair(String source, String target, String id) {}
