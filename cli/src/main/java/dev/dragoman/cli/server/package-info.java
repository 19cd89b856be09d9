/** Runs a real Solr on this machine, in a process of its own. */
package dev.dragoman.cli.server;
