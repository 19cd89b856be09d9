package dev.dragoman.translation;

import static dev.dragoman.translation.PackTest.best;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.PackExport;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.synonym.SolrSynonymParser;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
  private static final Language ENGLISH = Language.ENGLISH;
  private static final Language GERMAN = Language.of("de");
  private static final Language FRENCH = Language.of("fr");

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "source", ".txt"), text);
  }

  private Path build(String pair, UnaryOperator<PackBuilder> sources) throws IOException {
    Path file = folder.resolve(pair + ".pack");
    sources.apply(new PackBuilder(LanguagePair.parse(pair), Reporter.SILENT)).build(file);
    return file;
  }

  private Path fromTable(String pair, String table) throws IOException {
    Path file = write(table);
    return build(pair, pack -> pack.addPhraseTable(file, 1));
  }

  private static List<String> translate(Path file, Language from, String text) throws IOException {
    try (Pack pack = Pack.open(file)) {
      return best(pack.translator(from), text);
    }
  }

  private static String export(Path file, Language from, PackExport format) throws IOException {
    try (PackFile pack = PackFile.open(file)) {
      StringWriter text = new StringWriter();
      format.write(pack.table(from), text);
      return text.toString();
    }
  }

  private static void assertScores(Path file, Language from, String word, double... expected)
      throws IOException {
    try (PackFile pack = PackFile.open(file)) {
      Scores scores = pack.table(from).rows(Phrase.of(word, from), 0).get(0).scores();
      assertThat(
              new double[] {
                scores.backward(),
                scores.lexicalBackward(),
                scores.forward(),
                scores.lexicalForward()
              })
          .containsExactly(expected, Offset.offset(1e-3));
    }
  }

  private Path corpus() throws IOException {
    List<String> english = List.of("dog", "cat", "bench", "power plant", "garden", "child");
    List<String> german = List.of("Hund", "Katze", "Bank", "Kraftwerk", "Garten", "Kind");
    return write(
        IntStream.range(0, 72)
            .mapToObj(
                i ->
                    "the %s and the %s\tder %s und die %s\n"
                        .formatted(
                            english.get(i % 6),
                            english.get(i / 6 % 6),
                            german.get(i % 6),
                            german.get(i / 6 % 6)))
            .collect(Collectors.joining()));
  }

  @Test
  void parallelTextTeachesWordsAndPhrasesWithTheSameBytesEachTime() throws IOException {
    Path text = corpus();
    Path file = build("en-de", pack -> pack.addBitext(text, 1));
    assertThat(translate(file, ENGLISH, "dogs, children, power plant"))
        .contains("dogs=Hund", "children=Kind", "power plant=Kraftwerk");
    byte[] first = Files.readAllBytes(file);
    assertThat(build("en-de", pack -> pack.addBitext(text, 1))).hasBinaryContent(first);
  }

  @Test
  void thinEvidenceYieldsUnlessItIsGivenWeight() throws IOException {
    Path text = corpus();
    Path once = write("dog ||| Köter ||| 1 1 1 1 ||| 0-0 ||| 1 1 1\n");
    assertThat(
            translate(
                build("en-de", pack -> pack.addBitext(text, 1).addPhraseTable(once, 1)),
                ENGLISH,
                "dog"))
        .containsExactly("dog=Hund");
    assertThat(
            translate(
                build("en-de", pack -> pack.addBitext(text, 1).addPhraseTable(once, 20)),
                ENGLISH,
                "dog"))
        .containsExactly("dog=Köter");
  }

  @Test
  void entriesOfSeveralWordsTeachSingleOnes() throws IOException {
    Path glossary =
        write(
            "red wine,roter Wein\n"
                + "red car,rotes Auto\n"
                + "red house,rotes Haus\n"
                + "old house,altes Haus\n"
                + "old wine,alter Wein\n");
    assertThat(
            translate(build("en-de", pack -> pack.addDictionary(glossary, 1)), GERMAN, "rot, Wein"))
        .containsExactly("rot=red", "Wein=wine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Haus ||| house ||| 0.1 0.2 0.3 0.4",
            "Haus|NN ||| house|NN|house ||| 0.1 0.2 0.3 0.4 2.718 ||| 0-0 ||| 30 10",
        "&quot; Haus ||| &quot; house ||| 0.1 0.2 0.3 0.4 ||| 0-0 1-1 ||| 3e+01 10 3 ||| |||",
            "Haus ||| house ||| (0) ||| (0) ||| 0.1 0.2 0.3 0.4 2.718"
      })
  void mosesTablesKeepTheirFourScores(String line) throws IOException {
    Path file = fromTable("de-en", line);
    assertScores(file, GERMAN, "Haus", 0.1, 0.2, 0.3, 0.4);
    assertScores(
        fromTable("en-de", export(file, ENGLISH, PackExport.MOSES)),
        ENGLISH,
        "house",
        0.3,
        0.4,
        0.1,
        0.2);
  }

  @Test
  void lexicalTablesAreReadInTheirOwnColumnOrder() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("lex.f2e"), "house Haus 0.8\nhome Haus 0.2\nNULL Haus 0.1\n");
    assertThat(translate(build("de-en", pack -> pack.addPhraseTable(table, 1)), GERMAN, "Haus"))
        .containsExactly("Haus=house");
    assertThatThrownBy(() -> fromTable("de-en", "a ||| b ||| 1 1 1 1\nc ||| d ||| 1 -2.3 1 1\n"))
        .hasMessageContainingAll("line 2", "-2.3");
  }

  @Test
  void aPivotSumsProductsAndLetsNamesThrough() throws IOException {
    Path near =
        fromTable(
            "de-en",
            "Haus ||| house ||| 0.5 0.4 0.6 0.3\n"
                + "Haus ||| home ||| 0.2 0.1 0.4 0.2\n"
                + "Mailand ||| Milan ||| 1 1 1 1\n"
                + "Eule ||| owl ||| 1 1 1 1\n");
    Path far =
        fromTable(
            "en-fr",
            "house ||| maison ||| 0.7 0.6 0.9 0.8\n"
                + "home ||| maison ||| 0.3 0.2 0.5 0.4\n"
                + "Dover ||| Douvres ||| 1 1 1 1\n");
    String[] expected = {"Haus=maison", "Mailand=Milan", "Dover=Douvres", "Eule="};
    try (PackFolder packs = new PackFolder(folder);
        PackFolder.Lease lease = packs.lease()) {
      Translator joined = lease.translator(GERMAN, FRENCH, false);
      assertThat(joined.via()).contains(ENGLISH);
      assertThat(best(joined, "Haus, Mailand, Dover, Eule")).containsExactly(expected);
    }
    Path built = build("de-fr", pack -> pack.addPivot(ENGLISH, near, far, 1));
    assertThat(translate(built, GERMAN, "Haus, Mailand, Dover, Eule")).containsExactly(expected);
    assertScores(
        built,
        GERMAN,
        "Haus",
        0.5 * 0.7 + 0.2 * 0.3,
        0.4 * 0.6 + 0.1 * 0.2,
        0.6 * 0.9 + 0.4 * 0.5,
        0.3 * 0.8 + 0.2 * 0.4);
  }

  @Test
  void paraphrasesServeWordsThatThePackLacks() throws IOException {
    fromTable("en-de", "car ||| Auto ||| 0.5 1 1 1\nautomobile ||| Auto ||| 0.5 1 1 1\n");
    fromTable("en-fr", "car ||| voiture ||| 1 1 1 1\n");
    try (PackFolder packs = new PackFolder(folder);
        PackFolder.Lease lease = packs.lease()) {
      assertThat(best(lease.translator(ENGLISH, FRENCH, true), "automobile"))
          .containsExactly("automobile=", "automobile=voiture");
      assertThat(best(lease.paraphraser(ENGLISH), "car")).containsExactly("car=automobile");
    }
  }

  @Test
  void exportsCanBeReadBySolrAndByABuild() throws IOException, ParseException {
    Path glossary =
        write(
            "house\tHaus\t3\nhouse\tHeim\t1\nformula\ta=b, c\nsugar\tZucker\nsugaring\tZuckern\n");
    Path file = build("en-de", pack -> pack.addDictionary(glossary, 1));
    assertThat(export(file, ENGLISH, PackExport.TSV))
        .contains("house\tHaus\t0.75", "house\tHeim\t0.25");
    String synonyms = export(file, ENGLISH, PackExport.SYNONYMS);
    assertThat(synonyms).contains("house => house, Haus, Heim\n", "a\\=b\\, c");
    assertThat(
            synonyms
                .lines()
                .filter(line -> line.startsWith("sugar"))
                .map(line -> line.split(" => ")[1]))
        .singleElement()
        .asString()
        .contains("sugar,", "sugaring,", "Zuckern")
        .containsPattern("Zucker\\b");
    SolrSynonymParser solr = new SolrSynonymParser(true, true, new WhitespaceAnalyzer());
    solr.parse(new StringReader(synonyms));
    assertThat(solr.build().words.size()).isGreaterThan(3);
  }

  @Test
  void unrelatedTextWeighsTranslationsAndProposesNewOnes() throws IOException {
    Path glossary =
        write(
            "bank,Sitzbank\n"
                + "bank,Sparkasse\n"
                + "loan,Kredit\n"
                + "money,Geld\n"
                + "interest,Zins\n"
                + "river,Fluss\n"
                + "boat,Boot\n"
                + "wave,Welle\n"
                + "garden,Garten\n");
    Path english = write("bank loan money interest\nferry river boat wave\n".repeat(30));
    Path german =
        write("Zins Geld Sparkasse Kredit\nWelle Boot Fähre Fluss\nSitzbank Garten\n".repeat(40));
    assertThat(
            translate(
                build("en-de", pack -> pack.addDictionary(glossary, 1)), ENGLISH, "bank, ferry"))
        .containsExactly("bank=Sitzbank", "ferry=");
    Path file =
        build(
            "en-de",
            pack ->
                pack.addDictionary(glossary, 1)
                    .addMonolingualText(ENGLISH, english)
                    .addMonolingualText(GERMAN, german));
    assertThat(translate(file, ENGLISH, "bank, ferry"))
        .containsExactly("bank=Sparkasse", "ferry=Fähre");
  }

  @Test
  void treebanksGiveTriplesWithTheirRelations() throws IOException {
    BiFunction<String, String, String> tree =
        (verb, object) ->
            "# text\n1\t%s\t_\tVERB\t_\t_\t0\troot\t_\t_\n2\t%s\t_\tNOUN\t_\t_\t1\tobj\t_\t_\n\n"
                .formatted(verb, object)
                .repeat(30);
    Path glossary = write("bank,Sitzbank\nbank,Sparkasse\nrob,ausrauben\npaint,streichen\n");
    Path english =
        Files.writeString(
            folder.resolve("en.conllu"), tree.apply("rob", "bank") + tree.apply("paint", "wall"));
    Path german =
        Files.writeString(
            folder.resolve("de.conllu"),
            tree.apply("ausrauben", "Sparkasse") + tree.apply("streichen", "Sitzbank"));
    UnaryOperator<PackBuilder> sources =
        pack ->
            pack.addDictionary(glossary, 1)
                .addMonolingualText(ENGLISH, english)
                .addMonolingualText(GERMAN, german);
    assertThat(translate(build("en-de", sources), ENGLISH, "bank"))
        .containsExactly("bank=Sparkasse");
    Files.writeString(german, tree.apply("ausrauben", "Sparkasse") + "1\tcut short\n");
    assertThatThrownBy(() -> build("en-de", sources)).hasMessageContaining("de.conllu, line 121");
  }
}
