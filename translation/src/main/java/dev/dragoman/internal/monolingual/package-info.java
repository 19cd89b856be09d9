/**
 * Weighs and proposes translations from unrelated text in each language, by the words that they
 * keep company with (Zhou, Ding and Huang 2001). Internal.
 */
package dev.dragoman.internal.monolingual;
