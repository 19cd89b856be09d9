/** What the streaming expressions share. Internal. */
package dev.dragoman.internal.solr.streams;
