package dev.dragoman.internal.formats.collections;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.TextFile;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Reads a text or HTML file as one document. */
final class Pages {
  private Pages() {}

  static SourceDocument read(TextFile file, String id) {
    ObjectNode fields = JsonNodeFactory.instance.objectNode().put("id", id);
    Map<Language, String> alternates = new HashMap<>();
    if (TextFile.plainName(file.path()).matches(".*\\.x?html?")) {
      Document page = Jsoup.parse(file.readAll());
      fields.put("lang", page.select("html").attr("lang"));
      page.select("link[hreflang], a[hreflang]")
          .forEach(
              link ->
                  Language.find(link.attr("hreflang"))
                      .ifPresent(language -> alternates.putIfAbsent(language, link.attr("href"))));
      if (!page.title().isBlank()) {
        fields.put("title", page.title());
      }
      fields.put("text", textOf(page));
    } else {
      fields.put("text", file.readAll().strip());
    }
    return new SourceDocument(fields, file.path(), 1, alternates);
  }

  /** The page's own text without its navigation, with an empty line between paragraphs. */
  private static String textOf(Document page) {
    page.select(
            "script, style, noscript, template, nav, aside, body > header, body > footer, [hidden]")
        .remove();
    StringBuilder text = new StringBuilder();
    page.body()
        .traverse(
            new NodeVisitor() {
              @Override
              public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                  text.append(words.text());
                }
                tail(node, depth);
              }

              @Override
              public void tail(Node node, int depth) {
                if (node instanceof Element element
                    && (element.isBlock() || element.nameIs("br"))) {
                  text.append('\n');
                }
              }
            });
    return text.toString()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }
}
