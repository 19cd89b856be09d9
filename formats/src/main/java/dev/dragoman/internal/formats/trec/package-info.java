/** Reads the topics, runs and judgments of TREC-style evaluation. */
package dev.dragoman.internal.formats.trec;
