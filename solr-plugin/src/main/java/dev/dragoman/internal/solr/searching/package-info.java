/** Searches that a request makes for its own needs, as the same user and under the same filters. */
package dev.dragoman.internal.solr.searching;
