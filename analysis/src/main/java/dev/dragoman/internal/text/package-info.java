/** The word and character lists that ship with the analyzers. Internal. */
package dev.dragoman.internal.text;
