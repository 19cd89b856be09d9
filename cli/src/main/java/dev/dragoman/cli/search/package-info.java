/** The commands that index, search and evaluate. */
package dev.dragoman.cli.search;
