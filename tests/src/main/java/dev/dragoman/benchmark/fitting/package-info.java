/** Fits the model of candidates to texts that exist in two languages. */
package dev.dragoman.benchmark.fitting;
