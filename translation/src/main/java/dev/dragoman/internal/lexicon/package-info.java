/** Mines word, phrase and gapped term pairs from parallel text (Yamamoto 2002). Internal. */
package dev.dragoman.internal.lexicon;
