/** The documents, packs and queries of the demo. */
package dev.dragoman.cli.demo;
