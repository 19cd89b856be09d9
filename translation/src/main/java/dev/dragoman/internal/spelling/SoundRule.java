package dev.dragoman.internal.spelling;

/**
 * That a character of another script may be written as some Latin letters, or as none.
 *
 * @param score the logarithm of how much likelier the letters are for this character than by chance
 */
public record SoundRule(char character, String letters, float score) {}
