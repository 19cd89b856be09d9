package dev.dragoman.internal.formats.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarksAndSymbolsTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.html|10<sup>6</sup>, 10<sup>−<i>3</i></sup> m<sup>2</sup> on the 4<sup>th</sup>|10⁶, 10⁻³ m² on the 4th
          a.html|<h2>Oars<a href=#oars>§</a></h2>See <a href=a.html#x>rivers</a>, <a href=#y>[RFC]</a>|Oars/See rivers, [RFC]
          a.md|`Set <title> first.\n\nUse <script> too.\n\n<script>x()</script>\n\nRow.`|Set <title> first./Use <script> too./Row.
          a.md|`Row.[^1]\n\n[^1]: Slowly.\n[^2]: Softly.`|Row./Slowly./Softly.
          a.html|<?xml version='1.0'?><html><head><title>T</title><body><p>Row.|Row.
          a.xhtml|<?xml version='1.0'?><html><head><title>T</title><body><p>Row.|Row.
          a.xhtml|<!DOCTYPE html><html><body><p>&eacute; <![CDATA[a < b]]></p></body></html>|é a < b
          a.html|<header><h1>Oars</h1><p>Lead.</p></header><h2>Use</h2>|Oars/Lead./Use
          a.html|<header><h1>Site</h1></header><h1>Oars</h1>|Oars
          a.html|<div hidden=until-found>Row.</div><div hidden>No.</div>|Row.
          a.html|section <a href=#s3>§</a> 3 <a href=#p>¶</a>|section § 3
          a.html|2<sup><i>n</i>+1</sup>, 2<sup>N-1</sup>, le 2<sup>e</sup>|2ⁿ⁺¹, 2^(N-1), le 2e
          a.html|<p>Row.&nbsp;</p><p>Land.&nbsp; </p>|Row./Land.
          a.html|<header>Site</header><aside>Offers</aside><p>Row.|Row.
          a.md|`Row.[^1] Land.[^b]\n\n[^1]: Slowly.\n[^b]: Softly.\n\nRest.`|Row. Land./Rest./Slowly./Softly.
          """)
  void marksGoAndPowersStay(String name, String written, String text) throws IOException {
    assertThat(samples.text(samples.write(name, written)).replace("\n\n", "/")).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <r><t>7 </t><sym font='Symbol' char='F06D'/><t>m</t></r>|7 µm
          <r><sym font='Symbol' char='F0B3'/><t>9</t><sym font='Symbol' char='00B0'/></r>|≥9°
          <r><rPr><rFonts ascii='Symbol'/></rPr><t>a&#xF062;</t></r>|αβ
          <r><sym font='Wingdings' char='F0FC'/><sym font='Arial' char='2030'/></r>|✓‰
          <r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>-9</t></r>|10⁻⁹
          <r><t>2</t></r><r><rPr><rStyle val='Up'/></rPr><t>8</t></r>|2⁸
          <f><num><r><t>1</t></r></num><den><sSup><e><r><t>2</t></r></e><sup><r><t>3</t></r></sup></sSup></den></f>|1/2³
          """)
  void wordKeepsItsSymbols(String runs, String text) throws IOException {
    assertThat(
            samples.text(
                samples.zip(
                    "a.docx",
                    "word/document.xml",
                    "<body><p>" + runs + "</p></body>",
                    "word/styles.xml",
                    "<styles><style styleId='Up'><rPr><vertAlign"
                        + " val='superscript'/></rPr></style></styles>")))
        .isEqualTo(text);
  }

  @Test
  void openDocumentHidesByStyleAndBySection() throws IOException {
    String content =
        """
        <all><style name='H'><text-properties display='none'/></style>
        <style name='P1' parent-style-name='H'/><p style-name='P1'>No.</p>
        <section display='none'><p>No.</p></section>
        <section><p>Row.<span style-name='H'>No.</span></p></section></all>
        """;
    assertThat(samples.text(samples.zip("a.odt", "content.xml", content))).isEqualTo("Row.");
  }

  @Test
  void openDocumentKeepsItsSymbols() throws IOException {
    String content =
        """
        <all><style name='T1'><text-properties text-position='super 58%'/></style>
        <style name='T2'><text-properties font-name='Symbol'/></style>
        <p>10<span style-name='T1'>4</span> <span style-name='T2'>W</span></p></all>
        """;
    assertThat(samples.text(samples.zip("a.odt", "content.xml", content))).isEqualTo("10⁴ Ω");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.sub|{10}{60}Row.|MicroDVD
          a.txt|{10}{60}Row.|MicroDVD
          a.srt|`[10][60]Row.\n[70][90]Land.`|MPL2
          a.sbv|`0:00:01.000,0:00:02.000\nRow.`|SBV
          a.ttml|<?xml version='1.0'?><tt xmlns='http://www.w3.org/ns/ttml'><head/><body>Row.</body></tt>|TTML
          a.dfxp|<tt xmlns='http://www.w3.org/2006/10/ttaf1'><body>Row.</body></tt>|TTML
          a.smi|<SAMI><BODY><SYNC Start=1>Row.|SAMI
          a.scc|Scenarist_SCC V1.0|Scenarist
          a.lrc|`[ti:Oars]\n[00:01.50]Row.`|LRC
          a.fb2|<?xml version='1.0'?><FictionBook><body>Row.</body></FictionBook>|XML of a kind
          a.txt|{\\rtf1 Row.}|an RTF document, which is not read. Export
          a.tex|Row.|LaTeX
          a.rst|Row.|reStructuredText
          row.1|.TH ROW 1|roff
          a.ass|`[Script Info]\nDialogue: 0,soon,later,,,0,0,0,,Row.`|line 2
          """)
  void whatIsNotReadIsNamed(String name, String written, String message) {
    assertThatThrownBy(() -> samples.text(samples.write(name, written)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void subStationIsReadByItsOwnFieldsAndInTheOrderOfItsTimes() throws IOException {
    String script =
        """
        [Script Info]
        [Events]
        Format: Start, End, Text
        Dialogue: 0:00:05.00,0:00:06.00,Land, then rest.
        Dialogue: 0:00:01.00,0:00:02.00,{\\bord4}Row.
        Dialogue: 0:00:01.00,0:00:02.00,Row.
        """;
    assertThat(samples.text(samples.write("film", script))).isEqualTo("Row.\n\nLand, then rest.");
  }
}
