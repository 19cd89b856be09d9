/**
 * What fusing rankings needs besides their scores. {@code Clusters} is the only class.
 *
 * <p>It splits each ranking into clusters of equal size, and rates each cluster by the scores that
 * the other rankings give its documents. It changes no ranking: the public {@code Fusion} combines
 * the rates with the scores.
 */
package dev.dragoman.internal.fusion;
