package dev.dragoman.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.Fingerprint;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackNotReadyException;
import dev.dragoman.internal.store.PackNotes;
import dev.dragoman.internal.store.PackWriter;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredHeadword;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each format of packs keeps. The files in format-1 were written by commit 5495be2. */
class FormatsTest {
  private static final Language POLISH = Language.of("pl");
  private static final Language FRENCH = Language.of("fr");

  @TempDir Path folder;

  private Path released(String pair) throws IOException {
    try (InputStream in = FormatsTest.class.getResourceAsStream("format-1/" + pair + ".pack")) {
      return Files.write(folder.resolve(pair + ".pack"), in.readAllBytes());
    }
  }

  private static PackBuilder builder(String pair) {
    return new PackBuilder(LanguagePair.parse(pair), Reporter.SILENT);
  }

  private Path build(String pair, String glossary) throws IOException {
    Path file = folder.resolve(pair + ".pack");
    builder(pair)
        .addDictionary(Files.writeString(folder.resolve(pair + ".tsv"), glossary), 1)
        .build(file);
    return file;
  }

  private static List<String> best(Path file, Language from, String text) throws IOException {
    try (Pack pack = Pack.open(file)) {
      return PackTest.best(pack.translator(from), text);
    }
  }

  @Test
  void wordsThatOnlyShareAStemKeepTheirOwnTranslationsAndForms() throws IOException {
    Path file = build("en-fr", "door\tporte\ndoors\tportes\nharbour\tport\t3\ncarry\tporter\t5\n");
    assertThat(best(file, FRENCH, "porte, portes, port, porter"))
        .containsExactly("porte=door", "portes=doors", "port=harbour", "porter=carry");
    try (Pack pack = Pack.open(file)) {
      assertThat(pack.info().formatVersion()).isEqualTo(2);
      assertThat(pack.translator(Language.ENGLISH).translate("door").get(0).translations())
          .extracting(Translation::forms)
          .containsExactly(List.of("porte", "portes"));
    }
  }

  @Test
  void format1OpensAsItIs() throws IOException {
    try (Pack pack = Pack.open(released("en-de"))) {
      pack.verify();
      assertThat(pack.info().formatVersion()).isEqualTo(1);
      assertThat(pack.translator(Language.ENGLISH).translate("house").get(0).translations())
          .extracting(Translation::forms)
          .containsExactly(List.of("Haus", "Häuser"), List.of("Kammer"));
      assertThat(PackTest.best(pack.translator(Language.of("de")), "Kraftwerk"))
          .contains("Kraftwerk=power plant");
    }
  }

  @Test
  void format1IsRekeyedWhereTheAnalysisHasChanged() throws IOException {
    Path file = released("en-pl");
    byte[] before = Files.readAllBytes(file);
    assertThat(best(file, POLISH, "cukier, izba, domy, szkoły średniej"))
        .contains(
            "cukier=sugar",
            "izba=house",
            "domy=house",
            "szkoły=school",
            "szkoły średniej=high school");
    try (Pack pack = Pack.open(file)) {
      assertThat(pack.info().formatVersion()).isEqualTo(1);
      assertThat(pack.info().bytes()).isEqualTo(before.length);
    }
    assertThat(file).hasBinaryContent(before);
    assertThat(builder("en-pl").addSourcesOf(file).build(file).formatVersion()).isEqualTo(2);
    assertThat(best(file, POLISH, "szkołami")).containsExactly("szkołami=school");
  }

  @Test
  void aServersFolderRekeysInTheBackground() throws Exception {
    released("en-pl");
    int refusals = 0;
    // Several times, since a slow thread may find the work done at its first look.
    for (int attempt = 0; attempt < 3; attempt++) {
      try (PackFolder packs = new PackFolder(folder, Duration.ZERO)) {
        List<String> found = null;
        for (int waits = 0; found == null && waits < 3_000; waits++) {
          try (PackFolder.Lease lease = packs.lease()) {
            found = PackTest.best(lease.translator(POLISH, Language.ENGLISH, false), "domy");
          } catch (PackNotReadyException notYet) {
            refusals++;
            Thread.sleep(10);
          }
        }
        assertThat(found).containsExactly("domy=house");
      }
    }
    assertThat(refusals).isPositive();
  }

  @Test
  void theFormatsMixInPivots() throws IOException {
    Path old = released("en-pl");
    Path recent = build("en-fr", "school\técole\n");
    try (PackFolder packs = new PackFolder(folder);
        PackFolder.Lease lease = packs.lease()) {
      assertThat(PackTest.best(lease.translator(POLISH, FRENCH, false), "szkoły"))
          .containsExactly("szkoły=école");
    }
    builder("pl-fr").addPivot(Language.ENGLISH, old, recent, 1).build(folder.resolve("pl-fr.pack"));
    assertThat(best(folder.resolve("pl-fr.pack"), FRENCH, "école")).containsExactly("école=szkoła");
  }

  @Test
  void aPackWhoseProbesGiveOtherKeysIsRekeyed() throws IOException {
    String name;
    try (Directory directory = FSDirectory.open(folder);
        PackWriter writer = new PackWriter(directory)) {
      List<Phrase> words = List.of(new Phrase("schoolx", "school"), new Phrase("ecolex", "école"));
      for (int side = 0; side < 2; side++) {
        writer.addHeadword(
            side,
            new StoredHeadword(
                new Headword(words.get(side).key(), List.of(words.get(side).form()), 1),
                new byte[1]));
        writer.addRows(
            side, List.of(new StoredRow(0, new Scores(1, 1, 1, 1), List.of(new Wording(0, 0, 1)))));
      }
      name =
          writer.finish(
              LanguagePair.parse("en-fr"),
              1,
              new PackNotes(
                  List.of(),
                  List.of(),
                  words.stream().map(word -> new Fingerprint(1, 9, List.of(word))).toList(),
                  List.of()));
    }
    assertThat(best(folder.resolve(name), FRENCH, "écoles")).containsExactly("écoles=school");
  }

  @Test
  void aPackIsBuiltAgainFromWhatItRecords() throws IOException {
    Path file = build("en-fr", "school\técole\n");
    byte[] before = Files.readAllBytes(file);
    builder("en-fr").addSourcesOf(file).build(file);
    assertThat(file).hasBinaryContent(before);
    Files.writeString(folder.resolve("en-fr.tsv"), "school\tlycée\n");
    builder("en-fr").addSourcesOf(file).build(file);
    assertThat(best(file, Language.ENGLISH, "school")).containsExactly("school=lycée");
    Files.delete(folder.resolve("en-fr.tsv"));
    assertThatThrownBy(() -> builder("en-fr").addSourcesOf(file))
        .hasMessageContaining("en-fr.tsv: no such file");
  }
}
