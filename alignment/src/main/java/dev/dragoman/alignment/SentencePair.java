package dev.dragoman.alignment;

/**
 * Sentences of two articles that translate each other.
 *
 * @param score SntScore: their similarity times the articles' average, for ranking across articles
 * @param probability how likely it is that exactly these translate each other
 */
public record SentencePair(String source, String target, double score, double probability) {}
