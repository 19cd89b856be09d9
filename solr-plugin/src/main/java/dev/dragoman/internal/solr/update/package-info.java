/** What the update processors share. Internal. */
package dev.dragoman.internal.solr.update;
