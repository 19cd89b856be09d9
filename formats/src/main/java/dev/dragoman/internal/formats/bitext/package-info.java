/** Reads and writes parallel text. */
package dev.dragoman.internal.formats.bitext;
