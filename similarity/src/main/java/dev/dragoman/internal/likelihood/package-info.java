/**
 * The fitted model of how likely it is that a document with a candidate is about the query's word.
 */
package dev.dragoman.internal.likelihood;
