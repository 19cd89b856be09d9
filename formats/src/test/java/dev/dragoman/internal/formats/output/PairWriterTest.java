package dev.dragoman.internal.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class PairWriterTest {
  private static final CorpusPair PAIR =
      new CorpusPair(
          "=1 <b>&]]> 𠮷\u0001a\uFFFFb\uD800c",
          "Bär",
          List.of(Map.entry(CorpusPair.PROBABILITY, "0.5000")));
  private static final String WRITTEN = "=1 <b>&]]> 𠮷 a b c";

  @TempDir Path folder;

  private Path write(OutputFormat format, int pairs) throws IOException {
    Path file = folder.resolve("pairs");
    new PairWriter(LanguagePair.parse("en-de"), format)
        .write(Collections.nCopies(pairs, PAIR), file);
    return file;
  }

  @ParameterizedTest
  @CsvSource({"TMX,seg", "XLIFF,source", "TBX,term"})
  void anyTextStaysTextInXml(OutputFormat format, String element) throws Exception {
    Document xml =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(write(format, 1).toFile());
    assertThat(xml.getElementsByTagName(element).item(0).getTextContent()).isEqualTo(WRITTEN);
    assertThat(xml.getDocumentElement().getTextContent()).contains("Bär", "0.5000");
  }

  @Test
  void aLongWorkbookHasEveryRowAndNoFormula() throws Exception {
    try (ZipFile zip = new ZipFile(write(OutputFormat.XLSX, 2500).toFile())) {
      Document sheet =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")));
      assertThat(sheet.getElementsByTagName("row").getLength()).isEqualTo(2501);
      assertThat(sheet.getElementsByTagName("f").getLength()).isZero();
      for (int row : List.of(1, 1000, 1001, 2500)) {
        assertThat(sheet.getElementsByTagName("row").item(row).getTextContent())
            .isEqualTo(WRITTEN + "Bär0.5000doubtful");
      }
    }
  }
}
