package dev.dragoman.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BeadCalibrationTest {
  private static final LanguagePair EN_DE = LanguagePair.parse("en-de");
  private static final String ENGLISH =
      "The gull steals the bread. The sailor paints the mast. A storm tears the sail.";

  @TempDir Path folder;

  private List<Double> probabilities(String german) throws IOException {
    Path glossary =
        Files.writeString(
            folder.resolve("terms.csv"),
            "gull,Möwe\n"
                + "steal,stiehlt\n"
                + "bread,Brot\n"
                + "sailor,Matrose\n"
                + "paint,streicht\n"
                + "mast,Mast\n"
                + "storm,Sturm\n"
                + "tear,zerreißt\n"
                + "sail,Segel\n");
    new PackBuilder(EN_DE, Reporter.SILENT)
        .addDictionary(glossary, 1)
        .build(folder.resolve("en-de.pack"));
    try (Pack pack = Pack.open(folder.resolve("en-de.pack"))) {
      return new SentenceAligner(EN_DE, pack.translator(Language.ENGLISH))
              .align(
                  new SentenceSplitter(EN_DE.first()).split(ENGLISH),
                  new SentenceSplitter(EN_DE.second()).split(german),
                  Reporter.SILENT)
              .stream()
              .filter(Bead::isPair)
              .map(Bead::probability)
              .toList();
    }
  }

  @Test
  void theOnlyAlignmentOfUnrelatedTextsIsNoTranslation() throws IOException {
    assertThat(
            probabilities(
                "Die Möwe stiehlt das Brot. Der Matrose streicht den Mast. Ein Sturm zerreißt das"
                    + " Segel."))
        .hasSize(3)
        .allMatch(probability -> probability > 0.9);
    assertThat(
            probabilities(
                "Die Tante kocht die Suppe. Der Lehrer öffnet das Fenster. Ein Kind findet den"
                    + " Ball."))
        .allMatch(probability -> probability < 0.3);
  }
}
