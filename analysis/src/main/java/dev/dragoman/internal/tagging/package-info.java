/** The trained tagger behind {@link dev.dragoman.analysis.tagging.Tagger}, and its token filter. */
package dev.dragoman.internal.tagging;
