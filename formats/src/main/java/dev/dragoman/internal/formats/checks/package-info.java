/** Tells whether a file is what it was given as: its format, and its languages. */
package dev.dragoman.internal.formats.checks;
