/** Keeps the packs of all nodes the same. Internal. */
package dev.dragoman.internal.solr.deploy;
