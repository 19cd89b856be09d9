package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.TextFile;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Gets the text of Markdown as it would be shown. Its front matter gives title and language. */
final class MarkdownText {
  private static final Pattern FRONT_MATTER =
      Pattern.compile("(?s)\\A\\s*(---|\\+\\+\\+) *\\n(\\w+ *[:=].*?)\\n(\\1|\\.\\.\\.) *\\n");
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), FootnotesExtension.builder().inlineFootnotes(true).build());

  /** The tags of elements whose content is not shown, or is not read as markup. */
  private static final Pattern SWALLOWING_TAG =
      Pattern.compile(
          "(?i)<(/?)(title|script|style|textarea|xmp|iframe|noembed|noframes|noscript|plaintext"
              + "|template|datalist|select|nav)(?=[\\s>])");

  private MarkdownText() {}

  static DocumentText read(TextFile file) {
    String source = file.readAll();
    Matcher front = FRONT_MATTER.matcher(source);
    String matter = front.find() ? front.group(2) : "";
    try {
      Node document =
          Parser.builder()
              .extensions(EXTENSIONS)
              .build()
              .parse(matter.isEmpty() ? source : source.substring(front.end()));
      referToEveryNote(document);
      String html = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
      return new DocumentText(
          value(matter, "title"),
          value(matter, "lang(?:uage)?"),
          HtmlText.chapter(escapeUnclosed(html), false),
          "",
          Map.of(),
          List.of());
    } catch (StackOverflowError e) {
      throw new BadInputException(file.path() + ": the Markdown is nested too deeply.", e);
    }
  }

  /** The renderer leaves out a note that nothing refers to. */
  private static void referToEveryNote(Node document) {
    Paragraph references = new Paragraph();
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(CustomBlock block) {
            if (block instanceof FootnoteDefinition note) {
              references.appendChild(new FootnoteReference(note.getLabel()));
            }
            visitChildren(block);
          }
        });
    document.appendChild(references);
  }

  /** A tag that is never closed is one that the text speaks of. */
  private static String escapeUnclosed(String html) {
    List<MatchResult> tags = SWALLOWING_TAG.matcher(html).results().toList();
    Map<String, Boolean> closesNext = new HashMap<>();
    boolean[] unclosed = new boolean[tags.size()];
    for (int i = tags.size() - 1; i >= 0; i--) {
      boolean closes = !tags.get(i).group(1).isEmpty();
      Boolean closed = closesNext.put(tags.get(i).group(2).toLowerCase(Locale.ROOT), closes);
      unclosed[i] = !closes && !Objects.equals(closed, true);
    }
    int[] next = {0};
    return SWALLOWING_TAG.matcher(html).replaceAll(tag -> unclosed[next[0]++] ? "&lt;$2" : "$0");
  }

  private static String value(String matter, String key) {
    Matcher line = Pattern.compile("(?m)^" + key + " *[:=] *([\"']?)(.*?)\\1 *$").matcher(matter);
    return line.find() ? line.group(2) : "";
  }
}
