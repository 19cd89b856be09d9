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
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Messages() {}

  /** The message without placeholders, markup and the marks of shortcut keys. */
  public static String plain(String message) {
    String text =
        CODE.matcher(CharacterReferences.unescape(CONTEXT.matcher(message).replaceAll("")))
            .replaceAll(" ");
    return SPACES.matcher(SHORTCUT.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }
}
