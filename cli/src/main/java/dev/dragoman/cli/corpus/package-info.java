/** The commands that build and use a parallel corpus. */
package dev.dragoman.cli.corpus;
