package dev.dragoman.internal.formats.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.internal.formats.Samples;
import dev.dragoman.seeds.SeededTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Each reader gives the visible words of a random document, in order, and no others. */
class NoWordIsLostTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  private static final int DOCUMENTS = 15;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");
  private static final String[] HTML_INLINE = {
    "W ",
    "W, ",
    "<b>W <i>W</i></b> ",
    "<a href='b.html#top'>W</a> ",
    "<a href='#here'>W W</a> ",
    "W<br/>",
    "W&nbsp;",
    "<abbr title='H'>W</abbr> ",
    "<img alt='H' src='a.png'/>W ",
    "<!-- H -->W ",
    "<span hidden=''>H</span>W ",
    "<ruby>W<rt>H</rt></ruby> ",
    "W<sup><a href='#n'>1</a></sup> ",
    "W<a href='#p'>§</a> ",
    "<span epub:type='pagebreak' title='57'/>W ",
    "<a role='doc-pagebreak'/>W ",
    "<span role='doc-pagebreak'>57</span>W ",
    "W<span class='sidenote'>N N</span> ",
    "<script src='a.js'/>W "
  };
  private static final String[] HTML_BLOCKS = {
    "<p>I</p>",
    "<h2>I</h2>",
    "<ul><li>I</li><li>W</li></ul>",
    "<table><tr><th>W</th><td>I</td></tr></table>",
    "<dl><dt>W</dt><dd>I</dd></dl>",
    "<pre>W\nW</pre>",
    "<figure><figcaption>I</figcaption></figure>",
    "<nav>H</nav><div>W</div>",
    "<div epub:type='pagebreak'/><p>W</p>",
    "<style>H</style><blockquote>I</blockquote>",
    "<p>W</p><aside epub:type='footnote'><p>N</p></aside>",
    "<article><header>W</header><aside>W</aside>W<footer>W</footer></article>"
  };

  private interface Writer {
    Path write(MadeUpDocument document) throws IOException;
  }

  private void check(Random random, Writer writer, String... inline) throws IOException {
    for (int i = 0; i < DOCUMENTS; i++) {
      MadeUpDocument document = new MadeUpDocument(random, inline);
      assertThat(wordsOf(writer.write(document))).isEqualTo(document.words());
    }
  }

  private List<String> wordsOf(Path file) throws IOException {
    return WORD.matcher(samples.text(file)).results().map(MatchResult::group).toList();
  }

  private static String page(String body) {
    return "<html xmlns='http://www.w3.org/1999/xhtml'><head><meta"
        + " charset='utf-8'/><title/></head><body>"
        + body
        + "</body></html>";
  }

  @SeededTest
  void html(Random random) throws IOException {
    check(random, made -> samples.write("a.html", page(made.blocks(HTML_BLOCKS))), HTML_INLINE);
  }

  @SeededTest
  void xhtml(Random random) throws IOException {
    check(
        random,
        made ->
            samples.write(
                "a.xhtml",
                page(made.blocks(HTML_BLOCKS) + made.blocks("<p><![CDATA[W < W]]></p>"))),
        HTML_INLINE);
  }

  @SeededTest
  void epub(Random random) throws IOException {
    check(
        random,
        made ->
            samples.epub(
                page(made.blocks("<header><h1>W</h1></header>", "<aside>W</aside>")),
                page(made.blocks(HTML_BLOCKS))),
        HTML_INLINE);
  }

  @SeededTest
  void warc(Random random) throws IOException {
    check(
        random,
        made ->
            samples.write(
                "a.warc",
                Samples.warcRecord(
                    "a", "identity", page(made.blocks(HTML_BLOCKS)).getBytes(UTF_8))),
        HTML_INLINE);
  }

  @SeededTest
  void markdown(Random random) throws IOException {
    check(
        random,
        made ->
            samples.write(
                "a.md",
                made.blocks(
                    "I\n\n",
                    "## I\n\n",
                    "- I\n- W\n\n",
                    "> I\n\n",
                    "```\nW W\n```\n\n",
                    "| W | W |\n|---|---|\n| I | W |\n\n")),
        "W ",
        "*W* ",
        "**W W** ",
        "`W` ",
        "[W](b.md#H) ",
        "W![H](a.png) ",
        "W<!-- H --> ",
        "W^[N N] ");
  }

  @SeededTest
  void plainText(Random random) throws IOException {
    check(
        random,
        made -> samples.write("a.txt", made.blocks("I\n", "I\r\n\r\n", "  - I\n")),
        "W ",
        "W, ",
        "(W) ",
        "W\t");
  }

  @SeededTest
  void docx(Random random) throws IOException {
    check(
        random,
        made ->
            samples.zip(
                "a.docx",
                "word/document.xml",
                "<body>"
                    + made.blocks(
                        "<p>I</p>",
                        "<tbl><tr><tc><p>I</p></tc><tc><p>I</p></tc></tr></tbl>",
                        "<sdt><sdtContent><p>I</p></sdtContent></sdt>")
                    + "</body>"),
        "<r><t>W </t></r>",
        "<r><t>W</t><tab/><t>W</t><br/></r>",
        "<hyperlink><r><rPr><b/></rPr><t>W </t></r></hyperlink>",
        "<del><r><delText>H</delText></r></del><ins><r><t>W </t></r></ins>",
        "<r><rPr><vanish/></rPr><t>H</t></r><r><t>W </t></r>",
        "<r><instrText>H</instrText></r><fldSimple><r><t>W </t></r></fldSimple>",
        "<r><t>W</t><sym font='Symbol' char='F0A3'/></r>",
        "<r><t>W </t><drawing><txbxContent><p><r><t>N</t></r></p></txbxContent></drawing></r>");
  }

  @SeededTest
  void odt(Random random) throws IOException {
    check(
        random,
        made ->
            samples.zip(
                "a.odt",
                "content.xml",
                "<body>"
                    + made.blocks(
                        "<p>I</p>",
                        "<h>I</h>",
                        "<list><list-item><p>I</p></list-item></list>",
                        "<table><table-cell><p>I</p></table-cell></table>")
                    + "</body>"),
        "W ",
        "W<s/>W<tab/>",
        "W<line-break/>",
        "<span>W <a>W</a></span> ",
        "W<soft-page-break/> ",
        "W<annotation><p>H</p></annotation> ",
        "<span>W<note><note-citation>1</note-citation><p>N</p></note></span> ",
        "W<frame><text-box><p>N N</p></text-box></frame> ");
  }

  @SeededTest
  void subRipAndWebVtt(Random random) throws IOException {
    String[] inline = {
      "W ", "<i>W</i> ", "<font color='red'>W</font> ", "{\\an8}W ", "W.\n- W ", "[W] ", "W\nW "
    };
    check(
        random,
        made -> samples.write("a.srt", made.blocks("1\n00:K:00,000 --> 01:00:00,000\nI\n\n")),
        inline);
    check(
        random,
        made ->
            samples.write(
                "a.vtt",
                "WEBVTT\n\n"
                    + made.blocks(
                        "K:00.000 --> 59:00.000\nI\n\n",
                        "NOTE H\n\nH\nK:00.000 --> 59:00.000\n<v H>I\n\n")),
        inline);
  }

  @SeededTest
  void subStation(Random random) throws IOException {
    check(
        random,
        made ->
            samples.write(
                "a.ass",
                "[Script Info]\n[Events]\n"
                    + made.blocks(
                        "Comment: 0,0:00:00.00,0:00:01.00,,,0,0,0,,H\n"
                            + "Dialogue: 0,0:K:00.00,1:00:00.00,H,H,0,0,0,,I\n")),
        "W ",
        "W, ",
        "{\\i1}W{\\i0} ",
        "W\\N ",
        "W\\h",
        "{H}W ",
        "{\\p1}m 0 0 l 9 9{\\p0}W ");
  }

  @SeededTest
  void pdf(Random random) throws IOException {
    check(
        random,
        made -> {
          Path file = samples.write("a.pdf", "");
          try (PDDocument pdf = new PDDocument()) {
            for (int pages = 1 + random.nextInt(3); pages > 0; pages--) {
              PDPage page = new PDPage();
              pdf.addPage(page);
              try (PDPageContentStream out = new PDPageContentStream(pdf, page)) {
                out.beginText();
                out.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 10);
                out.newLineAtOffset(50, 740);
                for (String line : made.blocks("W W I\n", "W W W.\n\n").lines().toList()) {
                  out.showText(line);
                  out.newLineAtOffset(0, -13);
                }
                out.endText();
              }
            }
            pdf.save(file.toFile());
          }
          return file;
        },
        "W ",
        "W, ",
        "(W) ",
        "W. ");
  }
}
