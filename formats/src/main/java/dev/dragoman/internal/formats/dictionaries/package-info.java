/** Reads dictionaries and glossaries, and keeps only their translations. */
package dev.dragoman.internal.formats.dictionaries;
