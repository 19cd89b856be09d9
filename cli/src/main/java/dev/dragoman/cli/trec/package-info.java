/** Topics, runs, judgments and the measures of TREC-style evaluation. */
package dev.dragoman.cli.trec;
