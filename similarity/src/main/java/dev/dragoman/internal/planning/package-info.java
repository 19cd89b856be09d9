/** Weighs the words of a query against each other, and puts them together. Internal. */
package dev.dragoman.internal.planning;
