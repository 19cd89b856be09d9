package dev.dragoman.internal.formats.bitext;

import dev.dragoman.internal.formats.containers.InlineMarkup;
import dev.dragoman.internal.formats.containers.XmlNode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gets the text of a segment of TMX or XLIFF, without the codes of the original's formatting. */
final class Segments {
  private static final Pattern STYLE =
      Pattern.compile("(?i)(x-)?(bold|italic|underlined?|font|color|scap|fmt)");

  private Segments() {}

  static String text(XmlNode segment) {
    return InlineMarkup.plain(segment.text(Segments::replacement));
  }

  private static @Nullable String replacement(XmlNode element) {
    return switch (element.name()) {
      case "bpt", "ept", "it", "ut" -> InlineMarkup.spaceFor(element.text());
      // A placeholder stands for a break or a thing, so it parts the words around it.
      case "ph", "x" ->
          STYLE.matcher(element.attribute("ctype", "type")).matches()
                  && !element.attribute("subType").matches("xlf:[lp]b")
              ? ""
              : " ";
      case "cp" -> " ";
      case "mrk" ->
          element.attribute("mtype").endsWith("-deleted")
                  || element.attribute("tctype").equals("del")
              ? ""
              : null;
      default -> null;
    };
  }
}
