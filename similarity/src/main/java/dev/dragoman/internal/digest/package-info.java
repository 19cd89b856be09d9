/** Picks the sentences of some hits that answer a query best. */
package dev.dragoman.internal.digest;
