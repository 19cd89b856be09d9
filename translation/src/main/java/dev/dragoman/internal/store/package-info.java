/** The pack file: its layout, reader and writer, and the table that it presents. Internal. */
package dev.dragoman.internal.store;
