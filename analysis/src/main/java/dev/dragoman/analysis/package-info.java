/**
 * Turns text into tokens. {@link dev.dragoman.analysis.LanguageAnalyzer} indexes and searches one
 * language; {@link dev.dragoman.analysis.WordSplitter} cuts text into the words that packs are
 * keyed by.
 */
package dev.dragoman.analysis;
