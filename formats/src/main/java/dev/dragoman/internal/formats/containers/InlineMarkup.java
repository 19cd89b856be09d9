package dev.dragoman.internal.formats.containers;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/** Takes HTML that was stored as text out of a segment. A bare {@code <} in prose stays. */
public final class InlineMarkup {
  private static final Pattern TAG =
      Pattern.compile(
          "<(/?)([a-zA-Z][\\w:.-]{0,40})((?:\\s+[\\w:.-]++\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s<>\"']++)){0,40}+\\s*+/?)>");
  private static final Pattern REFERENCE = Pattern.compile("&#?\\w{1,32};");
  private static final Pattern SPACES = Pattern.compile("[\\s\\xA0\\p{Cc}]+");
  private static final Pattern BREAK =
      Pattern.compile(
          "(?i)\\\\(tab|line|par|cell|n|t)\\b|[\\x09\\x0A]|&nbsp;"
              + "|</?(\\w+:)?(br|p|div|li|tr|td|th|h[1-6r]|tab|lb|img|dd|dt|option)\\b");

  private InlineMarkup() {}

  /** The text without tags and references, on one line. */
  public static String plain(String segment) {
    String text =
        segment.indexOf('<') < 0
            ? segment
            : TAG.matcher(segment)
                .replaceAll(tag -> isMarkup(tag, segment) ? spaceFor(tag.group()) : "$0");
    if (text.indexOf('&') >= 0) {
      text =
          REFERENCE
              .matcher(text)
              .replaceAll(
                  found -> Matcher.quoteReplacement(Parser.unescapeEntities(found.group(), true)));
    }
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  /** In "press &lt;Enter&gt;", it is a word. */
  private static boolean isMarkup(MatchResult tag, String segment) {
    String name = tag.group(2);
    return !tag.group(1).isEmpty()
        || !tag.group(3).isBlank()
        || segment.contains("</" + name + ">")
        || ((name.length() <= 2 || name.equals(name.toLowerCase(Locale.ROOT)))
            && Tag.isKnownTag(name.toLowerCase(Locale.ROOT)));
  }

  /** A space for a code of HTML or RTF that parts words, and nothing for one such as bold. */
  public static String spaceFor(String code) {
    return BREAK.matcher(code).find() ? " " : "";
  }
}
