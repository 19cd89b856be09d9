package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.lessons.LessonFolder;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a teacher's queries and terms, a given translation and a glossary's phrases do to hits. */
class TaughtIT {
  private static final LanguagePair PAIR = LanguagePair.parse("en-de");
  private static OwnCore core;
  private static Path packs;

  @BeforeAll
  static void start() throws IOException {
    packs =
        OwnCore.packs(
            "taught",
            Map.of(
                "de",
                    "pendant,Anhänger;light,Licht;coffee,Kaffee;table,Tisch;throw,Wurf;sofa,Sofa;bed,Bett;glass,Glas;tap,Hahn;lamp,Leuchte;lamp,Lampe",
                "fr", "tap,robinet;sofa bed,convertible"));
    LessonFolder lessons = new LessonFolder(packs.resolve("en-de.pack"));
    lessons.lock().close();
    lessons.add(
        Lesson.ofAnswers(
            PAIR,
            "log",
            Lesson.Kind.QUERIES,
            Map.of("pendant light", List.of("Hängeleuchte"), "secret plan", List.of("Zorblatt"))),
        lessons.base().orElseThrow(),
        Reporter.SILENT);
    lessons.add(
        Lesson.ofAnswers(
            PAIR.reversed(),
            "terms",
            Lesson.Kind.TERMS,
            Map.of("Couchtisch", List.of("coffee table"), "Plaid", List.of("throw", "blanket"))),
        lessons.base().orElseThrow(),
        Reporter.SILENT);
    lessons.stage(
        Lesson.ofAnswers(PAIR, "next", Lesson.Kind.QUERIES, Map.of("glass", List.of("Vitrine"))),
        Reporter.SILENT);
    Files.writeString(
        packs.resolve("en-de.glossary.tsv"), "sofa bed\tSchlafcouch\ntap\tMischbatterie\n");
    core =
        new OwnCore(
            "<field name='text_de' type='de'/><fieldType name='de'"
                + " class='dev.dragoman.solr.LanguageTextField' lang='de' analysis='2'/>",
            packs);
    core.index(
        "text_de",
        "Anhänger mit Licht / Zwei Hängeleuchten / Hängeleuchte aus Messing / Kaffee auf dem Tisch"
            + " / Couchtisch / Ein weiter Wurf / Plaid / Sofa und Bett / Schlafcouch /"
            + " Mischbatterie / Zorblatt / Vitrine / Lampe / Leuchte");
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static JsonNode select(String params) throws IOException {
    return core.select("clir", List.of(("qf=text_de&mm=100%&" + params).split("&")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "q=Pendant LIGHT|2 3",
        "q=coffee table|5",
        "q=throw|7",
        "q=sofa bed|9",
        "q=pendant*|1",
        "q=robinet&clir.from=fr|10",
        "q=convertible&clir.from=fr|9",
        "q=glass&clir.staged=true|12",
        "q=table&clir.translation.de=Vitrinen|12",
        "q=table -id:12&clir.translation.de=Vitrine|",
        "q=throw&clir.translation.de=Kuscheldecke|7",
        "q=throw&clir.translation.de=id:1 OR *:*|7",
        "q=*:*&fq={!clir v=throw}&clir.translation.de=Vitrine|7"
      })
  void withAllWordsRequiredWhatWasTaughtIsWhatMatches(String params, String ids)
      throws IOException {
    assertThat(OwnCore.hits(select(params)).keySet())
        .containsExactlyInAnyOrder(ids == null ? new String[0] : ids.split(" "));
  }

  @Test
  void otherwiseATranslationAddsToOurHitsAndComesFirst() throws IOException {
    assertThat(
            OwnCore.hits(
                    core.select(
                        "clir", List.of("qf=text_de", "q=bed", "clir.translation.de=Vitrine")))
                .keySet())
        .containsExactly("12", "8");
  }

  @Test
  void ourSynonymsStayIfTheTranslationIsOneOfThem() throws IOException {
    assertThat(OwnCore.hits(select("q=lamp&clir.translation.de=Lampe"))).containsKeys("13", "14");
  }

  @Test
  void aStagedLessonCountsOnlyOnRequest() throws IOException {
    assertThat(OwnCore.hits(select("q=glass"))).doesNotContainKey("12");
  }

  @Test
  void nobodySeesAnothersQueryOrAHiddenAnswer() throws IOException {
    assertThat(select("q=secret plan").at("/clir/words").toString())
        .contains("\"query\"", "Zorblatt", "\"taught\"");
    assertThat(select("q=secret plan&fq=-id:11").toString()).doesNotContain("Zorblatt");
    assertThat(select("q=sec&clir.prefix=true&clir.gloss=true").toString())
        .doesNotContainIgnoringCase("secret");
    assertThat(select("q=secret plan&clir.gloss=true").path("glosses").toString())
        .doesNotContainIgnoringCase("secret");
  }
}
