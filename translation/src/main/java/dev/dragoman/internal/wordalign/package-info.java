/**
 * Finds which words of parallel sentences translate each other: IBM Model 2 with a diagonal prior,
 * then an HMM, each trained in both directions for agreement. Internal.
 */
package dev.dragoman.internal.wordalign;
