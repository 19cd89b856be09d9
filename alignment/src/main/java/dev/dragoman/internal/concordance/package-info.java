/** Shows how a word, phrase or sentence was translated in stored pairs. */
package dev.dragoman.internal.concordance;
