package dev.dragoman.internal.planning;

import static dev.dragoman.internal.planning.Shape.NOTHING;
import static dev.dragoman.internal.planning.Shape.all;
import static dev.dragoman.internal.planning.Shape.any;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.internal.engine.QueryPlanning;
import dev.dragoman.similarity.TranslationReport.Item;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the order of evidence makes of words whose entries are noisy. */
class PlannerTest {
  @TempDir static Path folder;

  private NoisySite site;

  private void german(String... texts) throws IOException {
    site = new NoisySite(folder, "en", Field.Store.YES, List.of(texts));
  }

  private void english(String... texts) throws IOException {
    site = new NoisySite(folder, "de", Field.Store.YES, List.of(texts));
  }

  @AfterEach
  void close() throws IOException {
    site.close();
  }

  private List<Item> items(String word) throws IOException {
    return site.report(word).entries().stream()
        .flatMap(entry -> entry.translations().values().stream())
        .flatMap(List::stream)
        .toList();
  }

  @Test
  void aWordMatchesByItsUsualTranslationAndItsCompounds() throws IOException {
    german("Stuhl", "Bürostuhl", "Vorsitz", "Tisch", "Lampe");
    assertThat(site.shape("chair")).isEqualTo(any(site.word("Stuhl"), site.word("Bürostuhl")));
  }

  @Test
  void thousandsOfCompoundsOfOneWordAreAllFound() throws IOException {
    List<String> texts = List.of("Stuhl");
    for (int i = 0; i < 4; i++) {
      texts =
          texts.stream()
              .flatMap(
                  rest ->
                      Stream.of(
                              "Büro Kaffee Zucker Tisch Licht Kind Wort Geschenk Würfel".split(" "))
                          .map(part -> part + rest.toLowerCase(Locale.ROOT)))
              .toList();
    }
    german(texts.toArray(String[]::new));
    assertThat(site.hits("chair")).hasSize(9 * 9 * 9 * 9);
  }

  @Test
  void theReportNamesNoWordOfADeletedDocument() throws IOException {
    german("Stuhl", "Kaffeestuhl");
    assertThat(items("chair")).extracting(Item::text).contains("Kaffeestuhl");
    site.delete("kaffeestuhl");
    assertThat(items("chair"))
        .extracting(Item::text)
        .contains("Stuhl")
        .doesNotContain("Kaffeestuhl");
  }

  @Test
  void aStrayTranslationDoesNotStandInForOneThatTheIndexLacks() throws IOException {
    german("Wegwerfwindel", "Eiswürfel", "Steuereinheit mit Licht", "Lampe");
    assertThat(site.shape("throw")).isEqualTo(NOTHING);
    assertThat(site.hits("pendant light")).isEmpty();
  }

  @Test
  void aPhraseIsASecondReadingOfItsWords() throws IOException {
    german("Couchtisch", "Kaffee", "Tisch");
    assertThat(site.shape("coffee table"))
        .isEqualTo(
            all(
                any(site.word("Couchtisch"), site.word("Kaffee")),
                any(site.word("Couchtisch"), site.word("Tisch"))));
  }

  @Test
  void theOtherWordsDoNotPutAStrayTranslationInThePlaceOfTheUsualOne() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(20, "Tisch in der Küche"));
    texts.addAll(Collections.nCopies(60, "Stuhl"));
    texts.addAll(Collections.nCopies(200, "Spiegel"));
    texts.add("Stuhl für die Küche");
    german(texts.toArray(String[]::new));
    assertThat(site.hits("kitchen chair")).containsOnlyKeys("Stuhl für die Küche");
  }

  @Test
  void aQuotationTakesAPhrasesEntryWhole() throws IOException {
    german("Das Kindeswohl geht vor", "Das beste Kind");
    assertThat(site.hits("\"best interests of the child\""))
        .containsOnlyKeys("Das Kindeswohl geht vor");
  }

  @ParameterizedTest
  @CsvSource({
    "Einschlaffen, einschlafen, asleep",
    "Paswort, passwort, password",
    "Kenwort, kennwort, password"
  })
  void aTypingErrorIsLikelierThanACutOrASimilarSpelling(String typed, String meant, String found)
      throws IOException {
    english("asleep", "monkeys", "password", "convert", "word");
    assertThat(site.report(typed).corrected().get(typed)).isEqualToIgnoringCase(meant);
    assertThat(site.shape(typed)).isEqualTo(site.word(found));
  }

  @Test
  void aWordThatThePackKnowsGetsNoSimilarSpelling() throws IOException {
    german("Equipment", "Shipmate", "Sendung", "Kathedrale von Plimsol");
    assertThat(items("shipments")).noneMatch(item -> item.origin() == Origin.SPELLING);
    assertThat(site.shape("shipments")).isEqualTo(site.word("Sendung"));
    assertThat(items("Plimsoll")).anyMatch(item -> item.matches() && item.text().equals("Plimsol"));
  }

  @Test
  void aWordThatAFewTextsHaveUntranslatedDoesNotLowerTheUsualTranslation() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(40, "Haftung des Halters"));
    texts.add("Verbindlichkeit (liability)");
    german(texts.toArray(String[]::new));
    assertThat(items("Liability"))
        .filteredOn(item -> item.text().equals("Haftung"))
        .singleElement()
        .satisfies(item -> assertThat(item.weight()).isEqualTo(1))
        .matches(Item::matches);
  }

  @ParameterizedTest
  @CsvSource({"Gift, rat poison, gift box", "Brief, short letter, cotton briefs"})
  void aFalseFriendStaysAHitAndCountsNextToNothing(String query, String right, String wrong)
      throws IOException {
    english("rat poison", "gift box", "short letter", "cotton briefs");
    Map<String, Float> hits = site.hits(query);
    assertThat(hits).containsOnlyKeys(right, wrong);
    assertThat(hits.get(wrong)).isLessThan(hits.get(right) / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hotel", "Plimsoll", "WX200"})
  void aLoanwordANameAndACodeKeepTheirWeight(String word) throws IOException {
    english("hotel", "Plimsoll", "WX200", "poison");
    assertThat(site.hits(word).values()).containsExactlyElementsOf(site.hits("Gift").values());
  }

  @Test
  void aPartThatThePackKnowsIsNotSearchedAsTyped() throws IOException {
    english("bad weather", "bathroom mirror");
    site.requireAll = false;
    assertThat(site.hits("Badezimmer")).containsOnlyKeys("bathroom mirror");
  }

  @Test
  void aCompoundThatThePackLacksNeedsAllItsParts() throws IOException {
    english("kitchen mirror", "kitchen", "mirror");
    assertThat(site.shape("Küchenspiegel"))
        .isEqualTo(all(site.word("kitchen"), site.word("mirror")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"armrests", "white armrests", "a mirror or armrests"})
  void withoutLeavesOutTheDocumentsThatHaveIt(String lacking) throws IOException {
    german("Stuhl mit Armlehnen", "Stuhl ohne Armlehnen", "Tisch ohne Armlehnen");
    assertThat(site.hits("chair without " + lacking)).containsOnlyKeys("Stuhl ohne Armlehnen");
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 3_000})
  void aNegationIsToldAtAnySizeOfIndex(int others) throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(others, "Kaffee mit Zucker"));
    texts.addAll(List.of("Tee mit Zucker", "Tee ohne Zucker"));
    german(texts.toArray(String[]::new));
    site.requireAll = false;
    Map<String, Float> hits = site.hits("tea without sugar");
    assertThat(hits.get("Tee ohne Zucker")).isGreaterThan(hits.get("Tee mit Zucker"));
  }

  @Test
  void whereTheIndexCannotTellANegationTheResponseSaysSo() throws IOException {
    site =
        new NoisySite(folder, "en", Field.Store.NO, List.of("Tee mit Zucker", "Tee ohne Zucker"));
    QueryPlanning planning = site.planning("tea without sugar");
    planning.plan();
    assertThat(planning.languages().warnings).singleElement().asString().contains("sugar");
  }

  @ParameterizedTest
  @CsvSource({
    "white mirror 60 cm, Spiegel 60 cm",
    "white shelf, Regal",
    "white and light shelf, Regal",
    "kitchen tap, Hahn",
    "tap for the kitchen, Hahn"
  })
  void relaxingKeepsTheThingAskedFor(String query, String thing) throws IOException {
    german(
        "Spiegel 60 cm",
        "Regal",
        "Hahn",
        "Küche",
        "Küche",
        "weiß",
        "weiß",
        "weiß mit Licht",
        "Tisch 60 cm");
    site.options.relax = true;
    assertThat(site.hits(query)).containsOnlyKeys(thing);
  }

  @Test
  void relaxingNeverGivesAnotherThingOfTheSameSize() throws IOException {
    german("Spiegel", "Tisch 60 cm");
    site.options.relax = true;
    assertThat(site.hits("mirror 60 cm")).isEmpty();
  }

  @Test
  void aPrefixFindsTheTranslationsOfTheWordsThatItBegins() throws IOException {
    german("Konkurs", "Haftung des Direktors", "Haftung", "Tisch");
    assertThat(site.hits("bankrupt*")).containsOnlyKeys("Konkurs");
    assertThat(site.hits("director* AND liab*")).containsOnlyKeys("Haftung des Direktors");
  }

  @Test
  void anUnfinishedWordCompletesAPhraseAndIsNotTakenForAWholeWord() throws IOException {
    german("Couchtisch", "Gardine", "Vorhang", "Lampe");
    site.options.prefix = true;
    assertThat(site.hits("coffee ta")).containsOnlyKeys("Couchtisch");
    assertThat(site.hits("curt")).containsOnlyKeys("Gardine", "Vorhang");
  }
}
