package dev.dragoman.alignment;

/**
 * Two articles that may translate each other.
 *
 * @param source the one in the pair's first language
 * @param target the one in its second
 * @param score from 0 to 1: how much of the two texts is aligned, less what a rival has too
 * @param averageSimilarity AVSIM, the mean similarity of their beads
 */
public record ArticlePair(Article source, Article target, double score, double averageSimilarity) {}
