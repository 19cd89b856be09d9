/** Cuts compounds into the words that a pack knows: those of a query, and the terms of an index. */
package dev.dragoman.internal.compounds;
