/** Talks to Solr over HTTP. */
package dev.dragoman.cli.client;
