package dev.dragoman.internal.formats.gettext;

import dev.dragoman.internal.text.CharacterReferences;
import java.util.regex.Pattern;

/** Takes out of a program's message what is not language. */
public final class Messages {
  private static final Pattern CONTEXT =
      Pattern.compile("^\\?[\\w ]+:|^[\\w +]+\\^|\\[\\[[^\\]]*]]$|\\|.$");
  private static final Pattern SHORTCUT = Pattern.compile("[(（][_&~]\\w[)）]|[_&~](?=\\p{L})");
  private static final Pattern CODE =
      Pattern.compile(
          "https?://\\S+|</?\\w[^<>]{0,200}>|\\{[^{}]{0,200}}|%(?:\\(\\w+\\)|\\d+\\$)?[-+#0-9.*']{0,8}[hlLzj]{0,2}[a-zA-Z]|%L?\\d+|\\$\\w+\\|?|&[\\w.]+;|[\\[\\]{}]");

  /** What no prose has: not "100%ig", "$5" or "R&D". */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "\\{\\{[^{}]{0,200}}}|[$%]?\\{\\s*[\\w.$]+\\s*(?:,\\s*(?:number|date|time)[^{}]{0,200})?}"
              + "|(?<![\\w%/])%(?:\\w{2,40}%(?!\\w)|(?:\\(\\w+\\)|\\d+\\$)?[-+#0-9.]{0,8}l{0,2}[sdifu@](?!\\w))");

  private static final Pattern SHORTCUT_IN_PROSE =
      Pattern.compile("[(（]&\\w[)）]|(?<![^\\s])&(?=\\p{L}{2})|(?<=\\p{L})&(?=\\p{Ll}++(?![=\\w]))");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Messages() {}

  /** The message without placeholders, markup and the marks of shortcut keys. */
  public static String plain(String message) {
    String text =
        CODE.matcher(CharacterReferences.unescape(CONTEXT.matcher(message).replaceAll("")))
            .replaceAll(" ");
    return SPACES.matcher(SHORTCUT.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /** The same for a text that may as well be prose, of which nothing must be lost. */
  public static String withoutPlaceholders(String text) {
    String words =
        SHORTCUT_IN_PROSE.matcher(PLACEHOLDER.matcher(text).replaceAll(" ")).replaceAll("");
    return SPACES.matcher(words).replaceAll(" ").strip();
  }
}
