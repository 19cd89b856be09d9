package dev.dragoman.internal.formats.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Documents as programs and people really write them. */
class RealDocumentsTest {
  @TempDir Path folder;

  private static List<String> paragraphs(Path file) throws IOException {
    DocumentText binary = DocumentText.ofBytes(file, Reporter.SILENT).orElse(null);
    try (TextFile text = binary == null ? TextFile.open(file, List.of(), Reporter.SILENT) : null) {
      return List.of((binary == null ? DocumentText.of(text) : binary).text().split("\n\n"));
    }
  }

  private List<String> paragraphs(String name, String text) throws IOException {
    return paragraphs(Files.writeString(folder.resolve(name), text));
  }

  private static String cues(String... texts) {
    return IntStream.range(0, texts.length)
        .mapToObj(
            i -> "%d\n00:00:0%d,000 --> 00:00:0%d,900\n%s\n\n".formatted(i + 1, i, i, texts[i]))
        .collect(Collectors.joining());
  }

  @Test
  void rollingCaptionsAreReadOnceAndALineSaidTwiceTwice() throws IOException {
    assertThat(
            paragraphs(
                "a.srt",
                cues("Row.", "Row.\nSteer.", "Row.\nSteer.\nLand.", "Steer.\nLand.\nRest.")))
        .containsExactly("Row.", "Steer.", "Land.", "Rest.");
    assertThat(paragraphs("a.srt", cues("Row.", "Row.", "Land.")))
        .containsExactly("Row.", "Row.", "Land.");
  }

  @Test
  void aCueKeepsItsTextAcrossEmptyLines() throws IOException {
    assertThat(paragraphs("a.srt", cues("\nHow many oars?", "We have\n\n12", "and no more.")))
        .containsExactly("How many oars?", "We have 12\nand no more.");
    assertThat(paragraphs("a.srt", cues("Row.", "Land.").replace("\n", "\n\n")))
        .containsExactly("Row.", "Land.");
    assertThat(
            paragraphs(
                "a.vtt",
                "WEBVTT\n\n"
                    + "00:00.000 --> 00:01.000\n"
                    + " \n"
                    + "<ruby>海<rt>うみ</ruby>です。\n\n"
                    + "NOTE a remark\n\n"
                    + "name\n"
                    + "00:01.000 --> 00:02.000\n"
                    + "Land.\n"))
        .containsExactly("海です。", "Land.");
  }

  @Test
  void aPageLosesItsMarksNavigationAndInlinePictures() throws IOException {
    assertThat(
            paragraphs(
                "a.html",
                "<div class=navheader>Next</div><h2>2.1. Oars<a href=#oars>¶</a></h2><img"
                    + " src='data:image/png;base64,"
                    + "A".repeat(TextFile.MAX_LINE_LENGTH)
                    + "'><p>Row.<sup><a href=#n>1</a></sup> See <a href=#s>1</a>.<pre>$ row\n"
                    + "$ land</pre>"))
        .containsExactly("2.1. Oars", "Row. See 1.", "$ row", "$ land");
  }

  @Test
  void anEbookIsReadInTheOrderOfItsSpine() throws IOException {
    String item = "<item id='%s' href='%s' media-type='application/xhtml+xml' properties='%s'/>";
    assertThat(
            paragraphs(
                zip(
                    folder.resolve("a.epub"),
                    "mimetype",
                    "application/epub+zip",
                    "META-INF/container.xml",
                    "<container><rootfile full-path='b/book.opf'/></container>",
                    "b/book.opf",
                    "<package>"
                        + item.formatted("n", "nav.xhtml", "nav")
                        + item.formatted("1", "z%20z.xhtml", "")
                        + item.formatted("2", "../a.xhtml", "")
                        + "<itemref idref='n'/><itemref idref='1'/><itemref"
                        + " idref='2'/></package>",
                    "b/nav.xhtml",
                    "<p>Contents</p>",
                    "b/z z.xhtml",
                    "<p>Row.</p>",
                    "a.xhtml",
                    "<p>Land.</p>")))
        .containsExactly("Row.", "Land.");
  }

  @Test
  void aShapeIsReadAfterTheSentenceThatHoldsIt() throws IOException {
    assertThat(
            paragraphs(
                zip(
                    folder.resolve("a.odt"),
                    "content.xml",
                    "<text><p>The boat<custom-shape><title>Box</title><p>No"
                        + " wake.</p></custom-shape> is slow.</p></text>")))
        .containsExactly("The boat is slow.", "No wake.");
  }

  private static void show(PDPageContentStream page, float y, float size, Object... parts)
      throws IOException {
    page.beginText();
    page.newLineAtOffset(50, y);
    for (Object part : parts) {
      page.setFont(
          new PDType1Font(Standard14Fonts.FontName.TIMES_ROMAN),
          part instanceof Integer ? size * 0.7f : size);
      page.setTextRise(part instanceof Integer ? size / 3 : 0);
      // Words with a narrow gap and no space between them, as TeX sets a tight line.
      page.showTextWithPositioning(
          Stream.of(part.toString().split(" ", -1))
              .flatMap(word -> Stream.of(-150f, word))
              .skip(1)
              .toArray());
    }
    page.endText();
  }

  @Test
  void aPdfLosesItsHeadsContentsAndMarksAndKeepsAFootnoteOutOfItsSentence() throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      for (String number : List.of("i", "ii", "1", "2")) {
        pdf.addPage(new PDPage());
        try (PDPageContentStream page =
            new PDPageContentStream(pdf, pdf.getPage(pdf.getNumberOfPages() - 1))) {
          show(page, 750, 10, "The Rower's Book " + number);
          switch (number) {
            case "i" -> show(page, 700, 10, "1.1 Oars . . . . . . . . . . 1");
            case "ii" -> show(page, 700, 10, "For all who have ever rowed a boat.");
            case "1" -> {
              show(page, 700, 10, "You must hold the oars", 1, " with both hands, and pull");
              show(page, 100, 8, 1, "They are made of ash.");
            }
            default -> show(page, 700, 10, "until the boat has left the harbour.");
          }
        }
      }
      pdf.save(folder.resolve("a.pdf").toFile());
    }
    assertThat(String.join(" | ", paragraphs(folder.resolve("a.pdf"))))
        .doesNotContain("Book", "1")
        .endsWith(
            "You must hold the oars with both hands, and pull until the boat has left the harbour."
                + " | They are made of ash.");
  }

  @Test
  void aHeadThatNamesEachPagesSectionAndAMarkThatIsNotRaisedAreLeftOut() throws IOException {
    List<String> sections = List.of("OARS", "SAILS", "KNOTS", "TIDES");
    try (PDDocument pdf = new PDDocument()) {
      for (String section : sections) {
        pdf.addPage(new PDPage());
        try (PDPageContentStream page =
            new PDPageContentStream(pdf, pdf.getPage(pdf.getNumberOfPages() - 1))) {
          show(page, 750, 10, "CHAPTER 1. BOATS");
          page.saveGraphicsState();
          page.transform(Matrix.getTranslateInstance(350, 0));
          show(page, 750, 10, section);
          page.restoreGraphicsState();
          int number = sections.indexOf(section) + 1;
          String topic = section.toLowerCase(Locale.ROOT);
          show(page, 700, 10, "Every rower should know something of " + topic + ". " + number);
          show(page, 100, 8, number + ". See the book of " + topic + ".");
        }
      }
      pdf.save(folder.resolve("a.pdf").toFile());
    }
    assertThat(String.join(" ", paragraphs(folder.resolve("a.pdf"))))
        .contains("Every rower should know something of knots.", "See the book of tides.")
        .doesNotContainPattern("\\d|\\p{Lu}{2}");
  }

  private static Path zip(Path file, String... namesAndTexts) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        Path member = zip.getPath("/", namesAndTexts[i]);
        Files.createDirectories(member.getParent());
        Files.writeString(member, namesAndTexts[i + 1]);
      }
    }
    return file;
  }
}
