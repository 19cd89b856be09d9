/** Parts of speech and chunks, from a {@link dev.dragoman.analysis.tagging.Tagger}. */
package dev.dragoman.analysis.tagging;
