/** Joins two tables through the language that they share, at build time or query time. Internal. */
package dev.dragoman.internal.pivot;
