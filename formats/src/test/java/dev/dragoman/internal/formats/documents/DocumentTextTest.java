package dev.dragoman.internal.formats.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.internal.formats.Samples;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTextTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.xhtml|<html><head><script src='a.js'/></head><body>Ofen</body></html>|Ofen",
        "a.html|<ruby>窯<rp>(</rp><rt>かま</rt><rp>)</rp></ruby>で焼く|窯で焼く",
        "a.html|<details><summary>Ofen</summary>Brot</details><select><option>Mehl<option>Salz</select>|Ofen/Brot/Mehl/Salz",
        "a.html|<html lang='x-default'>O<b>fen</b> Ba&shy;cken<p style='display: none'>nie|Ofen"
            + " Backen",
        "a.md|`---\n"
            + "title: T\n"
            + "---\n"
            + "# Ofen\n\n"
            + "Das *warme*\n"
            + "[Brot](b.html)\n\n"
            + "- Mehl\n"
            + "`|Ofen/Das warme Brot/Mehl",
        "a.txt|`Der Bä-\n"
            + "cker öff\u00AD\n"
            + "net die Ein-\n"
            + "und Ausgänge in Baden-\n"
            + "Baden.`|Der Bäcker öffnet die Ein- und Ausgänge in Baden-Baden.",
        "a.txt|`A well-known and well-\nknown ba-\nker`|A well-known and well-known baker"
      })
  void aDocumentGivesWhatItsReaderSees(String name, String written, String text)
      throws IOException {
    assertThat(samples.text(samples.write(name, written)).replace("\n\n", "/")).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "iso-2022-jp,ISO-2022-JP,窯で焼く",
    "iso-8859-9,windows-1254,fırın’ı – 5 €",
    "gb2312,GBK,镕炉",
    "shift_jis,windows-31j,①髙い窯",
    "ks_c_5601-1987,x-windows-949,똠 오븐",
    "us-ascii,windows-1252,“Bäcker”"
  })
  void aLabelMeansWhatItDoesToABrowser(String label, String charset, String text)
      throws IOException {
    assertThat(
            samples.text(
                samples.write(
                    "a.html",
                    ("<!-- <meta charset=koi8-r> --><meta charset=" + label + "><p>" + text)
                        .getBytes(charset))))
        .isEqualTo(text);
  }

  @Test
  void officeFilesAreReadWithTheirChangesAccepted() throws IOException {
    Path word =
        samples.zip(
            "a.docx",
            "word/document.xml",
            """
            <body><p><pPr><tabs><tab/></tabs></pPr><r><t>Bä</t></r><r><t>cker</t><tab/></r><del><r><delText>nie</delText></r></del>
            <moveFrom><r><t>fort</t></r></moveFrom><ins><r><t>backen</t></r></ins><r><instrText>PAGE</instrText></r></p>
            <tbl><tc><p><r><t>Brot</t></r></p></tc></tbl></body>\
            """,
            "word/footnotes.xml",
            "<all><p><r><t>Note</t></r></p></all>");
    Path open =
        samples.zip(
            "a.odt",
            "mimetype",
            "application/vnd.oasis.opendocument.text",
            "content.xml",
            "<body><tracked-changes><p>nie</p></tracked-changes><h>Bä<span>cker</span><s/>backen<annotation><p>gut</p></annotation></h><p>Br<note><note-citation>1</note-citation><p>Note</p></note>ot</p></body>");
    for (Path file : List.of(word, open)) {
      assertThat(samples.text(file)).isEqualTo("Bäcker backen\n\nBrot\n\nNote");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rulesPartTheCellsOfAPdfsTable(boolean stroked) throws IOException {
    Path file = samples.write("a.pdf", "");
    try (PDDocument pdf = new PDDocument()) {
      pdf.addPage(new PDPage());
      try (PDPageContentStream out = new PDPageContentStream(pdf, pdf.getPage(0))) {
        for (int x : new int[] {79, 250}) {
          if (stroked) {
            out.moveTo(x, 390);
            out.lineTo(x, 440);
            out.stroke();
          } else {
            out.addRect(x, 390, 0.5f, 50);
            out.fill();
          }
        }
        out.beginText();
        out.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
        out.newLineAtOffset(50, 425);
        out.showText("Mehl");
        out.newLineAtOffset(33, 0);
        out.showText("wird im Stein-");
        out.newLineAtOffset(0, -14);
        out.showText("Ofen gebacken und");
        out.newLineAtOffset(-33, -14);
        out.showText("salz");
        out.endText();
      }
      pdf.save(file.toFile());
    }
    assertThat(samples.text(file)).isEqualTo("Mehl\n\nwird im Stein-Ofen gebacken und\n\nsalz");
  }

  @Test
  void aPdfLosesItsRunningHeadsAndLineEnds() throws IOException {
    Path file = samples.write("a.pdf", "");
    try (PDDocument pdf = new PDDocument()) {
      for (String text :
          List.of(
              "Der Bä-/cker öffnet den", "Laden. Eine Katze/schläft.", "Das Brot/ist verkauft.")) {
        PDPage page = new PDPage();
        pdf.addPage(page);
        try (PDPageContentStream out = new PDPageContentStream(pdf, page)) {
          out.beginText();
          out.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
          out.newLineAtOffset(50, 700);
          for (String line : ("Handbuch/" + text + "/Seite " + pdf.getNumberOfPages()).split("/")) {
            out.showText(line);
            out.newLineAtOffset(0, -14);
          }
          out.endText();
        }
      }
      pdf.save(file.toFile());
    }
    assertThat(samples.text(file))
        .isEqualTo("Der Bäcker öffnet den Laden. Eine Katze schläft.\n\nDas Brot ist verkauft.");
    assertThatThrownBy(() -> samples.text(samples.write("b.pdf", "%PDF-1.4 and no more")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n"
            + "00:00:01,000 --> 00:00:02,000\n"
            + "{\\an8}<i>The baker opens\n"
            + "the shop</i>\n\n"
            + "2\n"
            + "00:00:02,000 --> 00:00:03,500\n"
            + "at dawn.\n"
            + "3\n"
            + "00:01:00,000 --> 00:01:02,000\n"
            + "- Bread?\n"
            + "- No.\n",
        "WEBVTT\n\n"
            + "NOTE a draft\n\n"
            + "STYLE\n"
            + "::cue { color: red }\n\n"
            + "first\n"
            + "00:01.000 --> 00:03.500 line:0\n"
            + "<v Ann>The baker opens <00:02.000>the shop at&nbsp;dawn.\n\n"
            + "01:00.000 --> 01:02.000\n"
            + "-Bread?\n"
            + "-No.\n"
      })
  void subtitlesGiveSentencesWithTheirTimes(String text) throws IOException {
    try (TextFile file = TextFile.open(samples.write("film", text), List.of(), Reporter.SILENT)) {
      assertThat(
              Cue.sentences(DocumentText.of(file).cues(), new SentenceSplitter(Language.ENGLISH)))
          .containsExactly(
              new Cue(Samples.EN.get(0), 1, 3.5),
              new Cue("Bread?", 60, 61),
              new Cue("No.", 61, 62));
    }
  }
}
