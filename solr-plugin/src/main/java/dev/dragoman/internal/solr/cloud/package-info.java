/** What a request learns from the shards, and tells them. Internal. */
package dev.dragoman.internal.solr.cloud;
