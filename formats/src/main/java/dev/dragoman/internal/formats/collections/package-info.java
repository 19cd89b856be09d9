/** Reads files and folders of many documents, each with an id and fields. */
package dev.dragoman.internal.formats.collections;
