package dev.dragoman.alignment;

/**
 * What comparing two articles showed, before rivals are weighed: the work that can be spread over
 * several machines.
 *
 * @param source the id of the article in the pair's first language
 * @param target the id of the one in its second
 * @param logOdds the logarithm of the odds that they are translations
 * @param averageSimilarity AVSIM
 */
public record ArticleComparison(
    String source, String target, double logOdds, double averageSimilarity) {}
