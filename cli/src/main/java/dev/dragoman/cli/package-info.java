/** The {@code dragoman} command: its entry point and one class a subcommand. Not an API. */
package dev.dragoman.cli;
