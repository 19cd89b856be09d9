package dev.dragoman.analysis;

/**
 * A word of a text.
 *
 * @param text the word as written
 * @param key its folded stem, which the word's other forms share
 * @param start the offset of its first character
 * @param end the offset after its last character
 * @param content false for a function word or question word
 */
public record Word(String text, String key, int start, int end, boolean content) {}
