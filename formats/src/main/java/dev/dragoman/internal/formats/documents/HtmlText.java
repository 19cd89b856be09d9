package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.Language;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Gets a page's own text, without its navigation and without the readings above Japanese. */
final class HtmlText {
  private static final String UNSEEN =
      "script, style, noscript, template, iframe, datalist, rt, rp, rtc, svg title, svg desc,"
          + " annotation, nav, aside:not(.footnote, .footnote-list, [role~=note],"
          + " [epub:type~=note]), body > header, body > footer, [hidden],"
          + " [style~=(?i)display:\\s*none]";

  /** What a browser shows on lines or in boxes of its own. */
  private static final Set<String> BLOCKS =
      Set.of(
          ("address article blockquote br button caption center dd details dialog dir div dl dt"
               + " fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend"
               + " li main menu ol optgroup option p pre search section select summary table td"
               + " textarea th tr ul")
              .split(" "));

  /** XHTML may close these at once, which would leave them open in HTML. */
  private static final Pattern CLOSED_AT_ONCE =
      Pattern.compile(
          "(?i)<(script|style|title|textarea|iframe|noscript|template)\\b([^<>]{0,2000})/>");

  /** How the common generators of manuals, and ARIA, mark navigation, contents and permalinks. */
  private static final String NAVIGATION =
      "[role~=^(navigation|search|banner|contentinfo|doc-(toc|pagelist|noteref|backlink|pagebreak))$],"
          + " [epub:type~=\\b(toc|noteref|pagebreak|landmarks)\\b], .navheader, .navfooter,"
          + " .docnav, .toc, #toc, .toctree-wrapper, .sphinxsidebar, .breadcrumb, .breadcrumbs,"
          + " .skip-link, .headerlink, .mw-editsection, .footnote-reference, .footnote-backref,"
          + " .fn-backref, aside.footnote > .label";

  /**
   * The text of a link that is only a mark: of a permalink, or of a footnote and the way back from
   * it.
   */
  private static final Pattern MARK =
      Pattern.compile(
          "[¶private static final int MAX_LANGUAGE#🔗↩↑^\\uFE0E\\uFE0F\\s]+|\\[\\w{1,3}]");

  private static final int MAX_LANGUAGE_ELEMENTS = 200;

  private HtmlText() {}

  static DocumentText read(String html) {
    Document page = Jsoup.parse(CLOSED_AT_ONCE.matcher(html).replaceAll("<$1$2></$1>"));
    Map<Language, String> alternates = new HashMap<>();
    page.select("link[hreflang], a[hreflang]")
        .forEach(
            link ->
                Language.find(link.attr("hreflang"))
                    .ifPresent(language -> alternates.putIfAbsent(language, link.attr("href"))));
    String url = page.select("link[rel~=(?i)^canonical$]").attr("abs:href");
    return new DocumentText(
        page.title(),
        languageOf(page),
        textOf(page),
        url.matches("(?i)https?://\\S+") ? url : "",
        alternates,
        List.of());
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
    Element body = page.body();
    body.select("a[href*=#]").stream()
        .filter(
            link ->
                MARK.matcher(link.text()).matches()
                    || (link.text().matches("[\\d*†‡]{1,3}")
                        && (link.closest("sup") != null || link.selectFirst("sup") != null)))
        .forEach(Element::remove);
    body.select(UNSEEN + ", " + NAVIGATION).stream()
        .filter(element -> !element.nameIs("body"))
        .forEach(Element::remove);
    StringBuilder text = new StringBuilder();
    body.traverse(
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
