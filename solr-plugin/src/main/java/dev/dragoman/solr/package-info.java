/**
 * Adapts Dragoman to Solr: the {@code clir} query parser, a field type and an update processor. The
 * algorithms are in the other modules.
 */
package dev.dragoman.solr;
