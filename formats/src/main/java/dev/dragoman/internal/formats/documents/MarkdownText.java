package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.TextFile;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Gets the text of Markdown as it would be shown. Its front matter gives title and language. */
final class MarkdownText {
  private static final Pattern FRONT_MATTER =
      Pattern.compile("(?s)\\A\\s*(---|\\+\\+\\+) *\\n(\\w+ *[:=].*?)\\n(\\1|\\.\\.\\.) *\\n");
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), FootnotesExtension.builder().inlineFootnotes(true).build());

  private MarkdownText() {}

  static DocumentText read(TextFile file) {
    String source = file.readAll();
    Matcher front = FRONT_MATTER.matcher(source);
    String matter = front.find() ? front.group(2) : "";
    try {
      String html =
          HtmlRenderer.builder()
              .extensions(EXTENSIONS)
              .build()
              .render(
                  Parser.builder()
                      .extensions(EXTENSIONS)
                      .build()
                      .parse(matter.isEmpty() ? source : source.substring(front.end())));
      return new DocumentText(
          value(matter, "title"),
          value(matter, "lang(?:uage)?"),
          HtmlText.chapter(html, false),
          "",
          Map.of(),
          List.of());
    } catch (StackOverflowError e) {
      throw new BadInputException(file.path() + ": the Markdown is nested too deeply.", e);
    }
  }

  private static String value(String matter, String key) {
    Matcher line = Pattern.compile("(?m)^" + key + " *[:=] *([\"']?)(.*?)\\1 *$").matcher(matter);
    return line.find() ? line.group(2) : "";
  }
}
