/** Writes sentence pairs and terms, in the format that a file's ending names. */
package dev.dragoman.internal.formats.output;
