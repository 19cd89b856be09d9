/** Examines a running Solr. */
package dev.dragoman.cli.doctor;
