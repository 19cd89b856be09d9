/**
 * The fitted model of how likely it is that a document with a candidate is about the query's word.
 * Read {@code Feature} first.
 *
 * <ol>
 *   <li>What is known of a candidate is set in a {@code FeatureVector}.
 *   <li>{@code CandidateModel}, a logistic regression, turns that into a probability.
 * </ol>
 *
 * <p>It decides nothing: the package {@code entries} applies the thresholds. After a change to a
 * feature, make the coefficients anew with {@code bin/benchmark fit}.
 */
package dev.dragoman.internal.likelihood;
