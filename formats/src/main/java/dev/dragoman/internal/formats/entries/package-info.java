/** What the readers of dictionaries have in common. */
package dev.dragoman.internal.formats.entries;
