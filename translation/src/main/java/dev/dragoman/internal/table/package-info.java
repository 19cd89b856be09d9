/**
 * Combines what the sources of a pack say into one table. Everything passes through sorted files,
 * so memory does not grow with the size of the sources. Internal.
 */
package dev.dragoman.internal.table;
