/** The fields of a schema, and their languages. Internal. */
package dev.dragoman.internal.solr.schema;
