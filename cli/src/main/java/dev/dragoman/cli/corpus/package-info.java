/** Writes sentence pairs as a corpus, and article pairs as a report. */
package dev.dragoman.cli.corpus;
