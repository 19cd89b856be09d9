/**
 * Cuts text without supervision: into words, with a {@link
 * dev.dragoman.analysis.segmenting.WordSegmenter} learned from raw text, and into topics, with a
 * {@link dev.dragoman.analysis.segmenting.TopicSegmenter}.
 */
package dev.dragoman.analysis.segmenting;
