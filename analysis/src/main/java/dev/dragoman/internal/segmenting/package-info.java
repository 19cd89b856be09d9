/** Trains a {@link dev.dragoman.analysis.segmenting.WordSegmenter}, and runs one as a tokenizer. */
package dev.dragoman.internal.segmenting;
