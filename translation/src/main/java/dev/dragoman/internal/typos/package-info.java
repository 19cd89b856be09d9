/** Finds the word of a pack that a mistyped one was meant to be. Internal. */
package dev.dragoman.internal.typos;
