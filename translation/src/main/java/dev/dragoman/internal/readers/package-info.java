/** Readers of the formats that dictionaries are published in. */
package dev.dragoman.internal.readers;
