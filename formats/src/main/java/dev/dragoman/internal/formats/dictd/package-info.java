/** Reads dictd and StarDict dictionaries, whose entries are articles written for people. */
package dev.dragoman.internal.formats.dictd;
