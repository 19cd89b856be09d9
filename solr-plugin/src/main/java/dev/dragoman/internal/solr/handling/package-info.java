/** What the plugins and handlers share. Internal. */
package dev.dragoman.internal.solr.handling;
