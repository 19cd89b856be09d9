package dev.dragoman.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.seeds.Seeded;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.IndexSearcher;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrossLanguageParserTest {
  private static final String GLOSSARY =
      """
      house,Haus
      house,Gebäude
      red,rot
      power,Macht
      plant,Pflanze
      power plant,Kraftwerk
      mortgage,dingliche Sicherheit
      garden,Garten
      door,Tür
      key,Schlüssel
      instrument,Gerät
      instrument,Werkzeug
      instrument,Apparat
      instrument,Urkunde
      instrument,Messgerät
      instrument,Orgel
      """;
  private static final String RED_HOUSE = "Das rote Haus";
  private static final String BUILDINGS = "Ein Haus ist ein Gebäude";
  private static final String APART =
      "Das Haus steht weit hinten am alten dunklen Wald und der Himmel leuchtet rot";
  private static final String PLANT = "Ein Kraftwerk";
  private static final String MORTGAGE = "Die dingliche Sicherheit";
  private static final String COMPOUND = "Der Gartenschlüssel";
  private static final String CATHEDRAL = "Die Kathedrale von Reims mit Orgel XK-42";

  private static GermanIndex index;

  @BeforeContainer
  @BeforeAll
  static void index() throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target"), "parser");
    index =
        new GermanIndex(
            folder,
            LanguageAnalyzer.forIndexing(GermanIndex.GERMAN),
            GLOSSARY,
            RED_HOUSE,
            BUILDINGS,
            APART,
            PLANT,
            MORTGAGE,
            "Sicherheit geht vor, sagt jede gute dingliche Regel",
            COMPOUND,
            CATHEDRAL);
  }

  @AfterContainer
  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  @Test
  void phrasesAndTheirWordsAreBothSearched() throws IOException {
    assertThat(index.search("power plant")).containsExactly(PLANT);
    assertThat(index.search(index.parser().setRequireAll(true), "power plant"))
        .containsExactly(PLANT);
    assertThat(index.search("\"power plant\"")).containsExactly(PLANT);
  }

  @Test
  void aWordOfAnotherLanguageIsTranslatedIfThereIsATranslatorFromIt(@TempDir Path folder)
      throws IOException {
    Language french = Language.of("fr");
    new PackBuilder(LanguagePair.parse("fr-de"), Reporter.SILENT)
        .addDictionary(
            Files.writeString(folder.resolve("rows.csv"), "rouge,rot\nrouge,Rouge\nhouse,House\n"),
            1)
        .build(folder.resolve("fr-de.pack"));
    try (Pack pack = Pack.open(folder.resolve("fr-de.pack"))) {
      CrossLanguageParser.Builder parser =
          new CrossLanguageParser.Builder(french, LanguageAnalyzer.forQueries(GermanIndex.GERMAN))
              .addField(new SearchField("text", GermanIndex.GERMAN, 1))
              .addTranslator(pack.translator(french))
              .setRequireAll(true);
      assertThat(index.search(parser, "house rouge")).isEmpty();
      assertThat(index.search(parser.addTranslator(index.translator()), "house rouge"))
          .containsExactly(RED_HOUSE, APART);
    }
  }

  @Test
  void aTranslationOfSeveralWordsNeedsThemTogether() throws IOException {
    assertThat(index.search("mortgage")).containsExactly(MORTGAGE);
  }

  @Test
  void findsPartsOfCompoundsInTheIndex() throws IOException {
    assertThat(index.search("key")).containsExactly(COMPOUND);
    assertThat(index.search("garden")).containsExactly(COMPOUND);
  }

  @Test
  void aLongTextSeeksNoCompoundsHoweverItIsPunctuated() throws IOException {
    for (String format : List.of("word%d ", "(word%d) ", "\"word%d\" ")) {
      String text =
          IntStream.range(0, 200).mapToObj(format::formatted).collect(Collectors.joining());
      assertThat(index.search(text + "key power plant")).as(format).containsExactly(PLANT);
    }
  }

  @Test
  void aLongTextTakesAWeakerTranslationIfTheFieldLacksTheBest() throws IOException {
    String text = IntStream.range(0, 200).mapToObj(i -> " word" + i).collect(Collectors.joining());
    assertThat(index.search("instrument" + text)).containsExactly(CATHEDRAL);
  }

  @Test
  void namesCodesAndSimilarSpellingsNeedNoEntry() throws IOException {
    for (String query : List.of("Reims", "XK-42", "cathedral")) {
      assertThat(index.search(query)).containsExactly(CATHEDRAL);
    }
    assertThat(index.search(index.parser().setSimilarSpellings(false), "cathedral")).isEmpty();
    assertThat(
            index.parser().build().parse("red cathedral", index.reader()).report().untranslated())
        .containsExactly("cathedral");
  }

  @Test
  void aSpellingOfATranslationIsListedWithIt(@TempDir Path folder) throws IOException {
    try (GermanIndex small =
        new GermanIndex(
            folder,
            LanguageAnalyzer.forIndexing(GermanIndex.GERMAN),
            "cathedral,Kathedrale",
            CATHEDRAL)) {
      TranslationReport report = small.parser().build().parse("cathedral", small.reader()).report();
      assertThat(report.entries().get(0).translations().get(GermanIndex.GERMAN))
          .extracting(TranslationReport.Item::text)
          .containsExactly("Kathedrale");
    }
  }

  @Test
  void aWordThatThePackHasIsNotGuessedAt(@TempDir Path folder) throws IOException {
    Analyzer analyzer = LanguageAnalyzer.forIndexing(GermanIndex.GERMAN);
    try (GermanIndex known = new GermanIndex(folder, analyzer, "salt,Salz\n", "Schalten")) {
      assertThat(known.search("salt")).isEmpty();
    }
  }

  @Test
  void minShouldMatchCountsSourceWords() throws IOException {
    assertThat(index.search(index.parser().setMinShouldMatch(count -> 2), "the red house"))
        .containsExactly(RED_HOUSE, APART);
    assertThat(index.search(index.parser().setMinShouldMatch(count -> count), "red house zebra"))
        .isEmpty();
  }

  @Test
  void operatorsWorkAsInEdismax() throws IOException {
    assertThat(index.search("house -red")).containsExactly(BUILDINGS);
    assertThat(index.search("house NOT red")).containsExactly(BUILDINGS);
    assertThat(index.search("house NOT(red)")).containsExactly(BUILDINGS);
    assertThat(index.search("house !red")).containsExactly(BUILDINGS);
    assertThat(index.search("(".repeat(9) + "mortgage" + ")^999999".repeat(9)))
        .containsExactly(MORTGAGE);
    assertThat(index.search(index.parser().setMaxTerms(3), "Reims Orgel red -house"))
        .doesNotContain(RED_HOUSE, APART);
    assertThat(index.search("+red house")).containsExactly(RED_HOUSE, APART);
    assertThat(index.search("red AND (house OR mortgage)")).containsExactly(RED_HOUSE, APART);
    assertThat(index.search("\"red house\"")).containsExactly(RED_HOUSE);
    assertThat(index.search("\"red house\"~20")).containsExactly(RED_HOUSE, APART);
    assertThat(index.search("-house")).hasSize(5);
    assertThat(index.search("mortgage^0.01 red")).last().isEqualTo(MORTGAGE);
    assertThat(index.search("text:Kraftwerk text:house")).containsExactly(PLANT);
  }

  @Test
  void aLongQueryStaysWithinItsBudgetAndKeepsTheRarestWords() throws IOException {
    CrossLanguageParser.Result result =
        index
            .parser()
            .setMaxTerms(1)
            .setRequireAll(true)
            .build()
            .parse("house red Reims", index.reader());
    assertThat(result.report().droppedTerms()).isPositive();
    assertThat(index.texts(new IndexSearcher(index.reader()).search(result.query(), 10)))
        .containsExactly(CATHEDRAL);
    assertThatThrownBy(() -> index.search("x".repeat(100_001)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("100000");
  }

  @Test
  void worksOnFieldsOfOtherAnalyzers(@TempDir Path folder) throws IOException {
    for (Analyzer analyzer : List.of(new StandardAnalyzer(), new GermanAnalyzer())) {
      try (GermanIndex other =
          new GermanIndex(folder, analyzer, GLOSSARY, "Des Hauses Glück", MORTGAGE, "Nichts")) {
        assertThat(other.search("houses mortgage"))
            .containsExactlyInAnyOrder("Des Hauses Glück", MORTGAGE);
      }
    }
  }

  @Provide
  Arbitrary<String> typed() {
    return Arbitraries.of(
            "house", "red", " ", " ", "\"", "“", "(", ")", "+", "-", "AND", "OR", "NOT", "text:",
            ":", "^", "~", "2", "\\", "[", "]", "*", "{!", "😀", "\0")
        .list()
        .ofMaxSize(14)
        .map(pieces -> String.join("", pieces));
  }

  @Seeded
  @Property(tries = 3000)
  void noTextIsASyntaxError(@ForAll("typed") String text) throws IOException {
    assertThat(index.search(text)).doesNotHaveDuplicates();
    assertThat(index.search("+Reims " + text)).isSubsetOf(CATHEDRAL);
  }

  @Test
  void anAnalyzersBugSurfaces() throws IOException {
    Analyzer broken =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            return new TokenStreamComponents(
                new Tokenizer() {
                  @Override
                  public boolean incrementToken() {
                    throw new IllegalStateException("a bug");
                  }
                });
          }
        };
    CrossLanguageParser parser =
        new CrossLanguageParser.Builder(Language.ENGLISH, broken)
            .addField(new SearchField("text", null, 1))
            .build();
    assertThatThrownBy(() -> parser.parse("kettle", new MultiReader())).hasMessage("a bug");
  }
}
