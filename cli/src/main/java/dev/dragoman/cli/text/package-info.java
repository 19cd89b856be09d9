/** The commands that analyze text in one language. */
package dev.dragoman.cli.text;
