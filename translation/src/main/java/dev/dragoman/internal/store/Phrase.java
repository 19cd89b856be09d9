package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.internal.text.Scripts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word or phrase as packs know it.
 *
 * @param key the keys of its content words
 * @param form how it was written, from its first content word to its last
 */
public record Phrase(String key, String form) {
  /** The most content words in a phrase. */
  public static final int MAX_WORDS = 6;

  /** Why an entry that makes no phrase is skipped. */
  public static final String UNUSABLE =
      "with only function words, or over " + MAX_WORDS + " other words, on a side";

  private static final int MAX_FORM_LENGTH = 200;
  private static final String BREAKS = ",;:!?()[]\"\n、。，；：！？（）「」";

  /** The text as one phrase, or null if it has no content word or is too long. */
  public static @Nullable Phrase of(String text, Language language) {
    return of(text, WordSplitter.of(language).contentWords(text));
  }

  /** The phrase that some content words of a text make, or null if they are none or too many. */
  public static @Nullable Phrase of(String text, List<Word> words) {
    if (words.isEmpty() || words.size() > MAX_WORDS) {
      return null;
    }
    String key = words.get(0).key();
    for (Word word : words.subList(1, words.size())) {
      key = joinKeys(key, word.key());
    }
    String form = text.substring(words.get(0).start(), words.get(words.size() - 1).end());
    return form.length() > MAX_FORM_LENGTH ? null : new Phrase(key, form);
  }

  /** A word out of its sentence, where an inflected Japanese stem would be read as another word. */
  public static Phrase ofWord(String key, String written) {
    boolean inflected =
        Character.UnicodeScript.of(key.charAt(key.length() - 1))
            == Character.UnicodeScript.HIRAGANA;
    // An elided article, as in "l'assistant", is no part of the key.
    int start =
        key.indexOf('\'') >= 0
                || written.charAt(0) > 'z'
                || key.regionMatches(true, 0, written, 0, 1)
            ? 0
            : Math.max(written.indexOf('\''), written.indexOf('’')) + 1;
    return new Phrase(
        key,
        inflected || start >= Math.min(written.length(), MAX_FORM_LENGTH)
            ? key
            : written.substring(start, Math.min(written.length(), MAX_FORM_LENGTH)));
  }

  /** Scripts without spaces are joined without one, so a key is the same however it was cut. */
  public static String joinKeys(String left, String right) {
    boolean unspaced =
        Scripts.isUnspaced(left.codePointBefore(left.length()))
            || Scripts.isUnspaced(right.codePointAt(0));
    return unspaced ? left + right : left + ' ' + right;
  }

  /**
   * Whether no phrase runs across: for punctuation or, among tagged words, outside a noun chunk.
   */
  public static boolean isBroken(String text, Word left, Word right) {
    Tag tag = right.tag();
    if (tag != null && !tag.continuesNounChunk()) {
      return true;
    }
    for (int i = left.end(); i < right.start(); i++) {
      // A full stop after a short word is more often an abbreviation, as in "St. Paul".
      if (BREAKS.indexOf(text.charAt(i)) >= 0
          || (text.charAt(i) == '.' && left.text().length() > 3)) {
        return true;
      }
    }
    return false;
  }
}
