/** Queries that are made from example documents. Internal. */
package dev.dragoman.internal.examples;
