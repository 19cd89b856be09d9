/**
 * Finds what translates what: {@link dev.dragoman.alignment.SentenceAligner} within two texts, and
 * {@link dev.dragoman.alignment.ArticleMatcher} between two collections.
 */
package dev.dragoman.alignment;
