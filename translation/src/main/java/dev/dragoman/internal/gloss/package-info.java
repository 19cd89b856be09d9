/** Renders a text roughly in another language, phrase by phrase from a pack. */
package dev.dragoman.internal.gloss;
