/** Two languages' texts as numbers, and which words of one give which of the other. */
package dev.dragoman.internal.evidence;
