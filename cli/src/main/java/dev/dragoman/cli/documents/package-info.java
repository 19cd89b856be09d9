/** Reads users' documents from JSON, tables, text and HTML. */
package dev.dragoman.cli.documents;
