/**
 * Finds which words of parallel sentences translate each other. It sees only numbers, as {@code
 * Sentences}. Read {@code WordAligner} first.
 *
 * <ol>
 *   <li>The first rounds train IBM Model 2 with a diagonal prior, the {@code DiagonalModel}.
 *   <li>The later ones train an HMM, the {@code JumpModel}. In each round both directions add the
 *       links that they agree on to one {@code PairCounts}.
 *   <li>The result is the {@code Links} of each sentence pair.
 * </ol>
 *
 * <p>Counts are summed as integers, so the number of threads does not change the result.
 */
package dev.dragoman.internal.wordalign;
