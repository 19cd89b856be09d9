/**
 * The {@code clir} query parser: its parameters, its plan and its part of the response. Internal.
 */
package dev.dragoman.internal.solr.query;
