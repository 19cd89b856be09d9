/**
 * Solr's own edismax, put to three uses: it says what the clauses of a text are, builds the
 * untranslated query, and adds the boosts. None of its syntax is imitated here. Internal.
 */
package dev.dragoman.internal.solr.edismax;
