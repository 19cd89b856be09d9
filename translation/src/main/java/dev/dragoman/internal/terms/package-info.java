/** Finds the terms of a parallel text, and their translations. */
package dev.dragoman.internal.terms;
