/** Reads a site for {@code learn}, and reports on what was learned. */
package dev.dragoman.cli.learn;
