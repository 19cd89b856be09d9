/** Reads Moses' phrase tables and lexical tables. Internal. */
package dev.dragoman.internal.moses;
