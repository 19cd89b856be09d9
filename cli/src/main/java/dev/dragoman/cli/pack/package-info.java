/** The commands that build, show and deploy packs. */
package dev.dragoman.cli.pack;
