/**
 * Parts of speech and chunks: {@link dev.dragoman.analysis.tagging.MarkovTagger} is trained on a
 * treebank, and any {@link dev.dragoman.analysis.tagging.Tagger} can mark a token stream.
 */
package dev.dragoman.analysis.tagging;
