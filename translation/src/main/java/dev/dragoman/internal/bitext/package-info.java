/** Reads parallel text, and learns word and phrase translations from it. Internal. */
package dev.dragoman.internal.bitext;
