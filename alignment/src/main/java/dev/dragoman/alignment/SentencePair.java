package dev.dragoman.alignment;

/**
 * Sentences of two articles that translate each other.
 *
 * @param score for ranking across articles: their similarity times the articles' average, and less
 *     for fragments and unchanged words
 * @param probability how likely it is that exactly these translate each other
 */
public record SentencePair(String source, String target, double score, double probability) {}
