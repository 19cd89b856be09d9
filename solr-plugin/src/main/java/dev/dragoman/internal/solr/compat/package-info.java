/** What differs between Solr 9 and 10. Its classes stand in the source folders v9 and v10. */
package dev.dragoman.internal.solr.compat;
