/** Learns translations from a dictionary's entries. */
package dev.dragoman.internal.dictionary;
