package dev.dragoman.alignment;

/**
 * Sentences of two articles that translate each other.
 *
 * @param score SntScore: their similarity times the articles' average, for ranking across articles
 * @param probability how likely it is, given the articles, that exactly these belong together
 */
public record SentencePair(String source, String target, double score, double probability) {}
