package dev.dragoman.analysis;

import dev.dragoman.analysis.tagging.Tag;
import org.jspecify.annotations.Nullable;

/**
 * A word of a text.
 *
 * @param text the word as written
 * @param key its folded stem, which the word's other forms share
 * @param start the offset of its first character
 * @param end the offset after its last character
 * @param content false for a function word or question word
 * @param tag what a tagger says of it, if the splitter has one
 */
public record Word(
    String text, String key, int start, int end, boolean content, @Nullable Tag tag) {
  /** A word that no tagger has seen. */
  public Word(String text, String key, int start, int end, boolean content) {
    this(text, key, start, end, content, null);
  }
}
