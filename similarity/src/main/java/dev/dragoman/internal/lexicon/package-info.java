/** What a pack and an analyzer make of a word, whatever the index holds. It outlives commits. */
package dev.dragoman.internal.lexicon;
