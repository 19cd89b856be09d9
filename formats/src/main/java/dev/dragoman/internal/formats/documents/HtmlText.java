package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.XmlFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
import org.jsoup.select.Elements;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/** Gets a page's own text, without navigation and the readings above Japanese. Notes come last. */
final class HtmlText {
  private static final String UNSEEN =
      "head, title, script, style, noscript, template, iframe, datalist, rt, rp, rtc, svg desc,"
          + " annotation, annotation-xml, [hidden]:not([hidden=until-found]),"
          + " [style~=(?i)display:\\s*none]";

  /** What a site puts around each page. In a book, the same elements hold its text. */
  private static final String FRAME =
      "body > footer:not([epub:type]), aside:not(.footnote, .footnote-list,"
          + " .sidenote, [role~=note], [epub:type], :is(main, article, section, aside) *)";

  private static final String NOTES =
      ":is(span, small, aside, div, p):is(.footnote, .sidenote, .marginnote),"
          + " [role~=^doc-(foot|end)note$], [epub:type~=\\b((foot|end|rear)?note|marginalia)\\b]";

  /** What a browser shows on lines or in boxes of its own. */
  private static final Set<String> BLOCKS =
      Set.of(
          ("address article aside blockquote br button caption center dd details dialog dir div dl"
               + " dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr"
               + " legend li main menu ol optgroup option p pre search section select summary table"
               + " td textarea th tr ul")
              .split(" "));

  /** How the common generators of manuals, and ARIA, mark navigation, contents and permalinks. */
  private static final String NAVIGATION =
      "nav, [role~=^(navigation|search|banner|contentinfo|doc-(toc|pagelist|noteref|backlink|pagebreak))$],"
          + " [epub:type~=\\b(toc|noteref|pagebreak|landmarks)\\b], .navheader, .navfooter,"
          + " .docnav, .toc, #toc, .toctree-wrapper, .sphinxsidebar, .breadcrumb, .breadcrumbs,"
          + " .skip-link, .headerlink, .mw-editsection, .footnote-ref, .footnote-reference,"
          + " .footnote-backref, .fn-backref, aside.footnote > .label, label.margin-toggle";

  /**
   * The text of a link that is only a mark: of a permalink, or of a footnote and the way back from
   * it.
   */
  private static final Pattern MARK =
      Pattern.compile("[¶§#🔗↩↑^\\uFE0E\\uFE0F\\s]+|\\[(\\d{1,3}|\\p{Ll})]");

  private static final int MAX_LANGUAGE_ELEMENTS = 200;

  private HtmlText() {}

  /** Reads a page of a site. */
  static DocumentText read(String html, boolean xml) {
    Document page = parse(html, xml);
    Map<Language, String> alternates = new HashMap<>();
    page.select("link[hreflang], a[hreflang]")
        .forEach(
            link ->
                Language.find(link.attr("hreflang"))
                    .ifPresent(language -> alternates.putIfAbsent(language, link.attr("href"))));
    String url = page.select("link[rel~=(?i)^canonical$]").attr("abs:href");
    String title = page.title();
    String language = languageOf(page);
    page.select(FRAME).remove();
    Element headline = headlineOf(page);
    page.select("body > header:not([epub:type])").stream()
        .filter(header -> headline == null || !headline.parents().contains(header))
        .forEach(Element::remove);
    return new DocumentText(
        title,
        language,
        textOf(page),
        url.matches("(?i)https?://\\S+") ? url : "",
        alternates,
        List.of());
  }

  /** The text of a chapter, which has no site around it. */
  static String chapter(String html, boolean xml) {
    return textOf(parse(html, xml));
  }

  private static Document parse(String html, boolean xml) {
    // XHTML is often saved as HTML, where an element that closes itself would take in what follows.
    return xml && XmlFile.isWellFormed(html)
        ? Jsoup.parse(html, Parser.xmlParser().tagSet(TagSet.Html()))
        : Jsoup.parse(
            html,
            Parser.htmlParser().tagSet(TagSet.Html().onNewTag(tag -> tag.set(Tag.SelfClose))));
  }

  /** The heading of the highest rank, if no other has that rank. */
  private static @Nullable Element headlineOf(Document page) {
    for (int rank = 1; rank <= 6; rank++) {
      Elements headings = page.select("h" + rank);
      if (!headings.isEmpty()) {
        return headings.size() == 1 ? headings.first() : null;
      }
    }
    return null;
  }

  /** Whether a linked sign is a word of its sentence, as in "see § 3". */
  private static boolean isRead(Element link) {
    String before = link.previousSibling() instanceof TextNode words ? words.text() : "";
    String after = link.nextSibling() instanceof TextNode words ? words.text() : "";
    return link.text().matches("[§¶#]+")
        && link.closest("h1, h2, h3, h4, h5, h6") == null
        && (after.matches("(?s)\\h*\\d.*") || (before.matches("(?s).*\\S\\h") && !after.isBlank()));
  }

  /** That of the outermost element that states one and holds most of the text. */
  private static String languageOf(Document page) {
    int length = page.body().text().length();
    return page.select("[lang], [xml:lang]").stream()
        .limit(MAX_LANGUAGE_ELEMENTS)
        .filter(element -> element.nameIs("html") || 2 * element.text().length() > length)
        .map(
            element ->
                element.attr("lang").isBlank() ? element.attr("xml:lang") : element.attr("lang"))
        .filter(tag -> !tag.isBlank())
        .findFirst()
        .orElse("");
  }

  private static String textOf(Document page) {
    page.select("a[href*=#]").stream()
        .filter(
            link ->
                (MARK.matcher(link.text()).matches() && !isRead(link))
                    || (link.text().matches("[\\d*†‡]{1,3}")
                        && (link.closest("sup") != null || link.selectFirst("sup") != null)))
        .forEach(Element::remove);
    page.select(UNSEEN + ", " + NAVIGATION).stream()
        .filter(element -> !element.nameIs("body") && !element.nameIs("html"))
        .forEach(Element::remove);
    page.select(NOTES).forEach(note -> page.appendElement("div").appendChild(note));
    for (Element power : page.select("sup, msup > :eq(1)")) {
      power.text(
          Typography.raised(
              power.nodeStream(TextNode.class).map(TextNode::text).collect(Collectors.joining())));
    }
    StringBuilder text = new StringBuilder();
    page.traverse(
        new NodeVisitor() {
          private int preformatted;

          @Override
          public void head(Node node, int depth) {
            if (node instanceof TextNode words) {
              text.append(preformatted > 0 ? words.getWholeText() : words.text());
            }
            preformatted += node.nameIs("pre") ? 1 : 0;
            endLine(node);
          }

          @Override
          public void tail(Node node, int depth) {
            preformatted -= node.nameIs("pre") ? 1 : 0;
            endLine(node);
          }

          private void endLine(Node node) {
            if (node instanceof Element element && BLOCKS.contains(element.normalName())) {
              text.append('\n');
            }
          }
        });
    return DocumentText.paragraphs(text.toString().lines());
  }
}
