/** Reads bilingual dictionaries and glossaries, and keeps only their translations. Internal. */
package dev.dragoman.internal.dictionary;
