package dev.dragoman.internal.gloss;

import dev.dragoman.internal.text.Scripts;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A rough rendering of a text.
 *
 * @param phrases in the order in which they are read, which need not be that of the original
 */
public record Gloss(List<Piece> phrases) {

  private static final Pattern FLAG_OR_PATH = Pattern.compile("(--?|/)[A-Za-z]");

  /**
   * What a part of the original comes out as.
   *
   * @param start the offset of that part
   * @param keys the keys of its content words in the gloss's language
   */
  public record Piece(int start, int end, String text, List<String> keys) {}

  /** The phrases as one text. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Piece phrase : phrases) {
      text.append(isSpaced(text, phrase.text) ? " " : "").append(phrase.text);
    }
    return text.toString();
  }

  /** Whether a space stands between what has been written and the next phrase. */
  public static boolean isSpaced(CharSequence before, String next) {
    if (before.isEmpty() || next.isEmpty()) {
      return false;
    }
    char last = before.charAt(before.length() - 1);
    return "([“-/".indexOf(last) < 0
        && (".,;:!?)]”%-/".indexOf(next.charAt(0)) < 0 || FLAG_OR_PATH.matcher(next).lookingAt())
        && !(Scripts.isUnspaced(last) && Scripts.isUnspaced(next.charAt(0)));
  }
}
