package dev.dragoman.alignment;

import java.util.Locale;

/**
 * A reason to drop a pair from a parallel text. A pair with several faults is dropped for the
 * first.
 */
public enum FilterRule {
  /** A side has no letters. */
  EMPTY,
  /** It is a line of a table of contents. */
  CONTENTS,
  /** The sides are the same, or nearly. */
  UNTRANSLATED,
  /** An earlier pair differs at most in case and punctuation. */
  REPEATED,
  /** A side is in another language. */
  WRONG_LANGUAGE,
  /** Each side has a number that the other lacks. */
  NUMBERS,
  /** Only one side is negated. */
  NEGATION,
  /** About half of one side is missing from the other. */
  INCOMPLETE,
  /** The sides are unlikely to translate each other. */
  MISALIGNED;

  /** The name that the command line has for it, such as {@code wrong-language}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
