package dev.dragoman.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackTest {
  private static final LanguagePair EN_DE = LanguagePair.parse("en-de");
  private static final String GLOSSARY =
      """
      house\tHaus\t3
      houses\tHäuser\t1
      house\tKammer\t1
      power\tKraft
      plant\tPflanze
      power plant\tKraftwerk
      defence\tVerteidigung
      line\tLinie
      will\tTestament
      """;

  @TempDir Path folder;

  private Path build(String glossary, String name) throws IOException {
    Path pack = folder.resolve(name);
    new PackBuilder(EN_DE, Reporter.SILENT)
        .addDictionary(Files.writeString(folder.resolve("glossary.tsv"), glossary), 1)
        .build(pack);
    return pack;
  }

  static List<String> best(Translator translator, String text) {
    return translator.translate(text).stream()
        .map(
            span ->
                span.text()
                    + "="
                    + (span.translations().isEmpty() ? "" : span.translations().get(0).text()))
        .toList();
  }

  @Test
  void translatesWordsPhrasesAndCompoundsInBothDirections() throws IOException {
    try (Pack pack = Pack.open(build(GLOSSARY, "en-de.pack"))) {
      Translator english = pack.translator(Language.ENGLISH);
      assertThat(best(english, "Who will power plants in Oslo?"))
          .containsExactly("power=Kraft", "power plants=Kraftwerk", "plants=Pflanze", "Oslo=");
      assertThat(best(english, "power, plant")).containsExactly("power=Kraft", "plant=Pflanze");
      assertThat(best(pack.translator(Language.of("de")), "Häusern Verteidigungslinie"))
          .containsExactly(
              "Häusern=house", "Verteidigungslinie=", "Verteidigungs=defence", "linie=line");
      List<Translation> house = english.translate("house").get(0).translations();
      assertThat(house)
          .extracting(Translation::forms)
          .containsExactly(List.of("Haus", "Häuser"), List.of("Kammer"));
      assertThat(house.get(0).weight() + house.get(1).weight()).isCloseTo(1, within(1e-5f));
      assertThat(pack.info().sources())
          .extracting(PackInfo.Source::name)
          .containsExactly("glossary.tsv");
    }
  }

  @Test
  void theSameInputGivesTheSameBytes() throws IOException {
    assertThat(build(GLOSSARY, "a.pack")).hasSameBinaryContentAs(build(GLOSSARY, "b.pack"));
  }

  @Test
  void everyDamagedByteAndEveryCutIsRefusedByName() throws IOException {
    byte[] whole = Files.readAllBytes(build(GLOSSARY, "en-de.pack"));
    Path damaged = folder.resolve("damaged.pack");
    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= (byte) (1 << (i % 8));
      for (byte[] bytes : List.of(flipped, Arrays.copyOf(whole, i))) {
        Files.write(damaged, bytes);
        assertThatThrownBy(
                () -> {
                  try (Pack pack = Pack.open(damaged)) {
                    pack.verify();
                  }
                })
            .as("byte %d", i)
            .isInstanceOf(DamagedPackException.class)
            .hasMessageContaining("damaged.pack");
      }
    }
  }

  @Test
  void aDamagedBlockIsRefusedWhenItIsUsed() throws IOException {
    Path file = build(GLOSSARY, "en-de.pack");
    Files.write(
        file,
        new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
            .replaceFirst("Kammer", "Hammer")
            .getBytes(StandardCharsets.ISO_8859_1));
    try (Pack pack = Pack.open(file)) {
      assertThatThrownBy(() -> pack.translator(Language.ENGLISH).translate("house"))
          .isInstanceOf(DamagedPackException.class);
    }
  }

  @Test
  void findsEveryEntryOfAPackOfManyBlocks() throws IOException {
    String glossary =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "e" + i + "\td" + i + "\n")
            .collect(Collectors.joining());
    try (Pack pack = Pack.open(build(glossary, "en-de.pack"))) {
      for (int i = 0; i < 20_000; i += 7) {
        assertThat(best(pack.translator(Language.of("de")), "d" + i))
            .containsExactly("d" + i + "=e" + i);
      }
    }
  }

  @Test
  void aFolderFollowsReplacementsAndKeepsServingThroughABadOne() throws IOException {
    Path file = build("house\tHaus\n", "de-en.pack");
    try (PackFolder packs = new PackFolder(folder);
        PackFolder.Lease early = packs.lease()) {
      Translator old = early.translator(EN_DE.first(), EN_DE.second(), false);
      build("house\tHeim\n", "de-en.pack");
      assertThat(translateHouse(packs)).containsExactly("house=Heim");
      assertThat(best(old, "house")).containsExactly("house=Haus");
      AtomicFile.write(file, out -> out.write(new byte[100]));
      assertThat(translateHouse(packs)).containsExactly("house=Heim");
      Files.delete(file);
      assertThatThrownBy(() -> translateHouse(packs))
          .hasMessageContaining("dragoman pack build en-de");
    }
  }

  private static List<String> translateHouse(PackFolder packs) throws IOException {
    try (PackFolder.Lease lease = packs.lease()) {
      return best(lease.translator(EN_DE.first(), EN_DE.second(), false), "house");
    }
  }

  @Test
  void aFailedBuildLeavesTheOldPack() throws IOException {
    byte[] before = Files.readAllBytes(build(GLOSSARY, "en-de.pack"));
    assertThatThrownBy(() -> build("house\tHaus\t1\ndog\tHund\tx\n", "en-de.pack"))
        .isInstanceOf(BadInputException.class);
    assertThat(folder.resolve("en-de.pack")).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("en-de.pack", "glossary.tsv");
  }

  @Test
  void aPackThatIsWrittenOverInPlaceGoesOnServing() throws IOException {
    Path file = build(GLOSSARY, "en-de.pack");
    try (PackFolder packs = new PackFolder(folder)) {
      assertThat(translateHouse(packs)).containsExactly("house=Haus");
      Files.write(file, new byte[10]);
      assertThat(translateHouse(packs)).containsExactly("house=Haus");
    }
  }

  @Test
  void anOverrideNeverTakesOverAShorterTerm() throws IOException {
    build(GLOSSARY, "en-de.pack");
    Files.writeString(folder.resolve("never-translate.txt"), "Power On\n");
    Files.writeString(folder.resolve("en-de.glossary.csv"), "line up,aufstellen\n");
    try (PackFolder packs = new PackFolder(folder);
        PackFolder.Lease lease = packs.lease()) {
      assertThat(
              best(lease.translator(EN_DE.first(), EN_DE.second(), false), "power on, power, line"))
          .containsExactly("power=", "power=Kraft", "line=Linie");
      assertThat(lease.warnings()).singleElement().asString().contains("line 1", "'up'");
    }
  }
}
