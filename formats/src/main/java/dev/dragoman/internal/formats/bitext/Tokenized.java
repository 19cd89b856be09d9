package dev.dragoman.internal.formats.bitext;

import dev.dragoman.internal.formats.containers.InlineMarkup;
import dev.dragoman.internal.text.Scripts;
import java.util.regex.Pattern;

/** Undoes what Moses' tokenizer and word segmenters do to text. */
public final class Tokenized {
  private static final String[][] ESCAPES = {
    {"&", "&amp;"},
    {"|", "&#124;"},
    {"<", "&lt;"},
    {">", "&gt;"},
    {"'", "&apos;"},
    {"\"", "&quot;"},
    {"[", "&#91;"},
    {"]", "&#93;"}
  };
  private static final Pattern CLITIC =
      Pattern.compile("(?i)(?<=\\p{L}) (?=(?:'(?:s|t|re|ve|ll|d|m)|n't)\\b)");

  private Tokenized() {}

  /**
   * The text without escapes and markup, and without spaces inside English clitics, Chinese or
   * Japanese.
   */
  public static String restore(String text) {
    String plain = text;
    for (int i = ESCAPES.length - 1; i >= 0 && plain.indexOf('&') >= 0; i--) {
      plain = plain.replace(ESCAPES[i][1], ESCAPES[i][0]);
    }
    plain = plain.replace(" @-@ ", "-");
    plain = plain.indexOf('<') < 0 && plain.indexOf('&') < 0 ? plain : InlineMarkup.plain(plain);
    plain = plain.indexOf('\'') < 0 ? plain : CLITIC.matcher(plain).replaceAll("");
    StringBuilder joined = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      boolean inside =
          plain.charAt(i) == ' '
              && i > 0
              && i + 1 < plain.length()
              && Scripts.isUnspaced(plain.charAt(i - 1))
              && Scripts.isUnspaced(plain.charAt(i + 1));
      if (!inside) {
        joined.append(plain.charAt(i));
      }
    }
    return joined.toString().strip();
  }

  /** The text with the characters that Moses reserves escaped. */
  public static String escape(String text) {
    String escaped = text;
    for (String[] escape : ESCAPES) {
      escaped = escaped.replace(escape[0], escape[1]);
    }
    return escaped;
  }
}
