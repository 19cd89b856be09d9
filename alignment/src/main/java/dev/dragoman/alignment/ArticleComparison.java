package dev.dragoman.alignment;

/**
 * What aligning two articles showed, before rivals are weighed: the work that can be spread over
 * several machines.
 *
 * @param source the id of the article in the pair's first language
 * @param target the id of the one in its second
 * @param coverage the share of their words that are in beads which the words support
 * @param averageSimilarity AVSIM
 */
public record ArticleComparison(
    String source, String target, double coverage, double averageSimilarity) {}
