/**
 * Packs and what they translate. {@link dev.dragoman.translation.PackBuilder} writes a {@link
 * dev.dragoman.translation.Pack}, a {@link dev.dragoman.translation.PackFolder} shares open ones,
 * and a {@link dev.dragoman.translation.Translator} turns text into weighted translations.
 */
package dev.dragoman.translation;
