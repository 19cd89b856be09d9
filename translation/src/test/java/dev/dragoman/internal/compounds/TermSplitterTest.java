package dev.dragoman.internal.compounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermSplitterTest {
  private static Pack pack;
  private static TermSplitter splitter;

  @BeforeAll
  static void buildPack(@TempDir Path folder) throws IOException {
    Path glossary =
        Files.writeString(
            folder.resolve("glossary.csv"),
            """
            dog,Hund
            food,Futter
            dog food,Hundefutter
            leash,Leine
            hand,Hand
            shoe,Schuh
            glove,Handschuh
            compartment,Fach
            work,Arbeit
            table,Tisch
            oil,Öl
            pump,Pumpe
            """);
    Path file = folder.resolve("en-de.pack");
    new PackBuilder(LanguagePair.parse("en-de"), Reporter.SILENT)
        .addDictionary(glossary, 1)
        .build(file);
    pack = Pack.open(file);
    splitter = TermSplitter.into(pack.translator(Language.ENGLISH).table());
  }

  @AfterAll
  static void closePack() throws IOException {
    pack.close();
  }

  private static List<String> keysOf(List<Part> parts) {
    return parts.stream().map(part -> part.names().get(0)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "Hundeleine, Hund Leine",
    "Arbeitstisch, Arbeit Tisch",
    "Ölpumpe, Öl Pumpe",
    "Oelpumpe, Öl Pumpe",
    "Handschuhfach, Handschuh Fach",
    "Tisch, ''",
    "Hund2leine, ''"
  })
  void cutsAWordOnceIntoThePacksForms(String word, String parts) {
    assertThat(String.join(" ", splitter.cut(word).stream().map(Phrase::form).toList()))
        .isEqualTo(parts);
  }

  @ParameterizedTest
  @CsvSource({
    "hundefutter, TRANSPARENT",
    "handschuh, OPAQUE",
    "hundeleine, NOVEL",
    "hundezwinger, LOOSE"
  })
  void tellsHowFarATermIsAboutItsFirstPart(String term, Part.Kind kind) {
    assertThat(splitter.split(term, letters -> true).get(0).kind()).isEqualTo(kind);
  }

  @Test
  void cutsEachPartAgainAndMarksTheHead() {
    List<Part> parts = splitter.split("handschuhfach", letters -> true);

    assertThat(keysOf(parts)).containsExactly("handschuh", "hand", "schuh", "fach");
    assertThat(parts).extracting(Part::last).containsExactly(false, false, false, true);
  }

  @Test
  void listsOnlyThePartsThatHoldTheWantedLetters() {
    assertThat(keysOf(splitter.split("handschuhfach", letters -> letters.contains("schuh"))))
        .containsExactly("handschuh", "schuh");
  }

  @Test
  void leavesAVeryLongTermWhole() {
    assertThat(splitter.split("tisch".repeat(12), letters -> true)).hasSize(12);
    assertThat(splitter.split("tisch".repeat(13), letters -> true)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"olpump, Ölpumpe", "hundelein, Hundeleine", "tisch, Tisch", "wx200, wx200"})
  void writesAFoldedStemAsAWord(String term, String word) {
    assertThat(splitter.written(term)).isEqualTo(word);
  }
}
