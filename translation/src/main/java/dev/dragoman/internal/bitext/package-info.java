/** Learns word and phrase translations from parallel text. */
package dev.dragoman.internal.bitext;
