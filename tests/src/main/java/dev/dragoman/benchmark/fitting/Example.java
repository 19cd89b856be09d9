package dev.dragoman.benchmark.fitting;

import dev.dragoman.internal.likelihood.FeatureVector;

/**
 * One candidate for one word.
 *
 * @param share of the texts that hold it, those whose counterpart holds the word
 * @param weight less than 1 for a candidate that few texts hold
 */
public record Example(FeatureVector features, double share, double weight) {}
