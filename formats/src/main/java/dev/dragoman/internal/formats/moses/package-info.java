/** Reads Moses' phrase tables and lexical tables. */
package dev.dragoman.internal.formats.moses;
