/** Scores a whole translated query a window of documents at a time, list after list. */
package dev.dragoman.internal.windows;
