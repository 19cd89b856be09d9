/** The measures of TREC-style evaluation. */
package dev.dragoman.cli.trec;
