/** Helps a searcher to read hits: glosses, the digest, and the memory of translations. */
package dev.dragoman.internal.solr.reading;
