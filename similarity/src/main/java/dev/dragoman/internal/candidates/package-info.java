/** Finds the ways that one source word may be written in one field. Internal. */
package dev.dragoman.internal.candidates;
