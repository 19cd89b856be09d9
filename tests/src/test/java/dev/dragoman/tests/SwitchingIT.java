package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What an administrator meets who changes {@code defType=edismax} to {@code defType=clir}. */
class SwitchingIT {
  private static final String GERMAN = "standard, lowercase, germanNormalization, germanLightStem";
  private static OwnCore core;

  @BeforeAll
  static void start() throws IOException {
    Path packs =
        OwnCore.packs(
            "switching",
            Map.of(
                "de",
                    "milk,Milch;milk"
                        + " sugar,Laktose;kettle,Wasserkocher;room,Zimmer;non-smoking,Nichtraucher;smoking,Raucher;gluten-free,glutenfrei;gluten,Gluten;bread,Brot;power"
                        + " plant,Kraftwerk;power,Macht;plant,Pflanze;developer,Entwickler;vitamin,Vitamin;foot,Fuß;cream,Creme;bicycle,Fahrrad;"
                        + "library,Bibliothek;red,rot;wine,Wein;cellar,Keller;sugar,Zucker;look,Blick;free,frei;gift,Geschenk;poison,Gift",
                "ja", "room,部屋;nonsmoking,禁煙;smoking,喫煙",
                "zh", "room,房间;smoking,吸烟;smoke-free,无烟"));
    Files.write(packs.resolve("en-fi.pack"), new byte[500]);
    core =
        new OwnCore(
            StockFields.of(
                    "plain_en",
                    "cjk_zh",
                    "cjk_ja",
                    "syn_en",
                    "wd_en",
                    "edge_en",
                    "edge2_en",
                    "kw_en",
                    "ws_en",
                    "ws_de",
                    "kw_de",
                    "wd_de",
                    "plain_de",
                    "plain_fi",
                    "body",
                    "title_de_tesim",
                    "title_de_textS",
                    "tm_X3b_pt_X2d_br_field_id")
                + OwnCore.field("order_no", "whitespace, lowercase")
                + OwnCore.field("ts_X3b_de_title", GERMAN)
                + OwnCore.field("stemmed", GERMAN)
                + OwnCore.field("snowball", "standard, snowballPorter language=German2")
                + OwnCore.field("stopped", "standard, stop")
                + OwnCore.field("stopped_late", "standard", "standard, stop")
                + """
                    <dynamicField name="text_*" type="text"/><fieldType name="text" class="dev.dragoman.solr.LanguageTextField"/>
                    <field name="bare_de" type="text" omitTermFreqAndPositions="true"/>
                <field name="brand_s" type="string"/><field name="product_id" type="string"/><field name="year_i" type="int"/>
                    <field name="title" type="string" indexed="false" docValues="false"/>\
                """,
            packs);
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static JsonNode select(String parser, String field, String request) throws IOException {
    return core.select(
        parser, List.of((request + (request.contains("&qf=") ? "" : "&qf=" + field)).split("&")));
  }

  /** Ids in order, with ".." at the end if others may follow, or "=" before them for any order. */
  private static void assertHits(JsonNode response, String expected) {
    List<String> ids = Stream.of(expected.split("\\D+")).filter(id -> !id.isEmpty()).toList();
    Map<String, Double> hits = OwnCore.hits(response);
    if (expected.startsWith("=")) {
      assertThat(hits.keySet()).containsExactlyInAnyOrderElementsOf(ids);
    } else if (expected.endsWith("..")) {
      assertThat(hits.keySet()).startsWith(ids.toArray(String[]::new));
      assertThat(hits.values().stream().skip(ids.size()))
          .allMatch(score -> score < 0.95 * hits.get(ids.get(ids.size() - 1)));
    } else {
      assertThat(hits.keySet()).containsExactlyElementsOf(ids);
    }
  }

  /** Each row has a field, its documents, and requests with their hits. */
  private static Stream<Arguments> cases(String table) {
    List<Arguments> cases = new ArrayList<>();
    String[] documents = {};
    for (String line : table.lines().toList()) {
      if (line.startsWith(" ")) {
        cases.add(
            Arguments.of(
                documents[0], documents[1], line.split(" -> ")[0].strip(), line.split(" -> ")[1]));
      } else {
        documents = line.split(": ", 2);
      }
    }
    return cases.stream();
  }

  static Stream<Arguments> ownLanguage() throws IOException {
    return cases(
        Files.readString(
            Cli.CHECKOUT.resolve("tests/src/test/resources/dev/dragoman/tests/own-language.txt")));
  }

  @Test
  void theAskersLanguageIsReadWithoutAQuestionMarkAndCanBePreferred() throws IOException {
    core.index(List.of(Map.of("text_en", "red wine"), Map.of("text_de", "roter Wein")));
    assertHits(select("clir", "text_en text_de", "q=red wine?&mm=100%"), "= 1 2");
    assertHits(select("clir", "text_en text_de", "q=wine&clir.prefer=1.2"), "1 2");
    assertHits(select("clir", "text_en text_de", "q=wine&clir.prefer=0.8"), "2 1");
  }

  static Stream<Arguments> acrossLanguages() throws IOException {
    return cases(
        Files.readString(
            Cli.CHECKOUT.resolve(
                "tests/src/test/resources/dev/dragoman/tests/across-languages.txt")));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource
  void ownLanguage(String field, String documents, String request, String hits) throws IOException {
    core.index(field, documents);
    JsonNode response = select("clir", field, request);
    assertHits(response, hits);
    assertThat(response.path("response"))
        .isEqualTo(select("edismax", field, request).path("response"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource
  void acrossLanguages(String field, String documents, String request, String hits)
      throws IOException {
    core.index(field, documents);
    assertHits(select("clir", field, request), hits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "q=1984&qf=plain_en year_i|=1 2|",
        "q=kettle 1984&qf=plain_en year_i&mm=100%|2|",
        "q=kettle&qf=plain_en title|1 2|",
        "q=K77&qf=plain_en product_id|1|product_id",
        "q=n5&qf=plain_en order_no|1|order_no",
        "q=Heron&qf=plain_en brand_s|1|",
        "q=kettle&qf=body|1|body",
        "q=kettle&qf=plain_en plain_fi|1 2|en-fi.pack",
        "q=kettle&qf=ts_X3b_de_title|3|",
        "q=kettle&qf=all&f.all.qf=plain_en text_de|=1 2 3 4|",
        "q=all:kettle&qf=text_de&f.all.qf=plain_en text_de|=1 2 3 4|",
        "q=german:kettle&qf=plain_en&f.german.qf=text_de|=3 4|",
        "q=kettle&qf=plain_en&f.unused.qf=text_fr|1 2|",
        "q=WX-200 kettle&qf=text_de product_id&q.op=AND|4|product_id",
        "q=WX-200 kettle&qf=text_de product_id plain_en&mm=100%|4|product_id",
        "q=kettle -WX-200&qf=text_de product_id|3|product_id",
        "q=kettle 2020&qf=text_de year_i&q.op=AND|4|"
      })
  void fieldsOfEveryKindAreSearched(String request, String hits, String warning)
      throws IOException {
    core.index(
        List.of(
            Map.of(
                "plain_en",
                "kettle",
                "year_i",
                1984,
                "product_id",
                "K77",
                "order_no",
                "n5",
                "body",
                "kettle",
                "brand_s",
                "Heron"),
            Map.of("plain_en", "kettle 1984", "year_i", 2001),
            Map.of("text_de", "Wasserkocher", "ts_X3b_de_title", "Wasserkocher"),
            Map.of("text_de", "Ein Wasserkocher", "product_id", "WX-200", "year_i", 2020)));
    JsonNode response = select("clir", "", request);
    assertHits(response, hits);
    assertThat(response.at("/clir/warnings"))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.asText().contains(warning));
  }

  @ParameterizedTest
  @CsvSource({
    "text_de, de, type",
    "ts_X3b_de_title, de, name",
    "title_de_tesim, de, name",
    "title_de_textS, de, name",
    "tm_X3b_pt_X2d_br_field_id, pt, name",
    "stemmed, de, analyzer",
    "snowball, de, analyzer",
    "stopped, en, analyzer",
    "body, null, unknown",
    "year_i, null, not text",
    "kw_en, ja, parameter"
  })
  void saysWhatItConcludedOfAField(String field, String language, String reason)
      throws IOException {
    JsonNode concluded =
        select("clir", field, "q=kettle&f.kw_en.clir.lang=ja").at("/clir/fieldLanguages/" + field);
    assertThat(concluded.path("language").asText()).isEqualTo(language);
    assertThat(concluded.path("reason").asText()).isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "도서관, ko",
    "학교, ko",
    "김치, ko",
    "पानी, hi|mr|ne|sa",
    "घर, hi|mr|ne|sa",
    "चाय, hi|mr|ne|sa",
    "น้ำ, th",
    "แมว, th",
    "บ้าน, th",
    "מים, he",
    "שלום, he",
    "ספר, he",
    "νερό, el",
    "LG 도서관, ko|",
    "ᏣᎳᎩ, ''"
  })
  void aQueryGetsOnlyALanguageOfItsScript(String query, String languages) throws IOException {
    JsonNode response = select("clir", "text_en text_de text_fr", "clir.from=auto&q=" + query);
    assertThat(response.at("/clir/detected/0").asText()).matches(languages);
  }

  @Test
  void saysWhatItTookATypingErrorFor() throws IOException {
    core.index("text_de", "Ein Fahrrad / Libary GmbH");
    assertThat(select("clir", "text_de", "q=bicycel libary").at("/clir/corrected"))
        .hasToString("{\"bicycel\":\"bicycle\"}");
  }

  @Test
  void aQueryThatFillsTheLimitOnClausesIsStillTranslated() throws IOException {
    core.index(List.of(Map.of("plain_en", "w7"), Map.of("plain_de", "Wasserkocher rot Wein")));
    String words = IntStream.range(0, 508).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    assertHits(select("edismax", "plain_en plain_de", "q=kettle red wine " + words), "1");
    assertHits(
        select("clir", "plain_en plain_de", "pf2=plain_en&q=kettle red wine " + words), "=1 2");
    assertHits(select("clir", "plain_en plain_de", "hl=true&q=kettle red wine " + words), "=1 2");
    assertHits(
        select(
            "clir",
            "plain_en plain_de",
            "hl=true&q=kettle " + words + " " + words.replace('w', 'x')),
        "=1 2");
  }

  @Test
  void dfIsStillSearchedOnceADocumentHasALanguageField() throws IOException {
    try (OwnCore core =
        new OwnCore(
            StockFields.of("stop_all", "plain_de"),
            OwnCore.packs("df", Map.of("de", "kettle,Wasserkocher")))) {
      core.index(List.of(Map.of("stop_all", "the kettle"), Map.of("plain_de", "Wasserkocher")));
      assertThat(
              OwnCore.hits(
                  core.select(
                      "clir", List.of("q=the kettle", "df=stop_all", "mm=100%", "sow=true"))))
          .containsOnlyKeys("1", "2");
    }
  }

  @Test
  void aLongQueryPastItsTimeLimitSaysThatItIsPartial() throws IOException {
    JsonNode response = SampleSolr.select("tower volcanoe ".repeat(6000), "timeAllowed=1");
    assertThat(response.at("/responseHeader/partialResults").asBoolean()).isTrue();
  }

  @Test
  void aQueryOfOnlyStopWordsKeepsTheHitsOfTheDefaultField() throws IOException {
    core.index(
        List.of(
            Map.of("stopped_late", "to be or not"),
            Map.of("text_de", "Brot"),
            Map.of("ws_en", "bread")));
    for (String parser : List.of("edismax", "clir")) {
      assertHits(core.select(parser, List.of("q=to be", "df=stopped_late")), "1");
    }
  }

  @Test
  void aStockFieldsInflectedTermsAreFoundInEverySegment() throws IOException {
    core.index("ws_de", "bibliotheken / bibliothekar");
    core.solr.update(
        List.of(Map.of("id", "3", "ws_de", "bibliothekes")), new Params().set("commit", true));
    assertThat(OwnCore.hits(select("clir", "ws_de", "q=library&clir.match=strict")))
        .containsKeys("1", "3")
        .doesNotContainKey("2");
  }

  @Test
  void aHiddenCompoundGivesWayToAVisibleOneInTheReport() throws IOException {
    core.index("text_de", "Weinkeller / Weinkeller / Brotkeller / Zuckerkeller");
    assertThat(select("clir", "text_de", "q=cellar").path("clir").toString())
        .contains("Weinkeller")
        .doesNotContain("Zuckerkeller");
    JsonNode filtered = select("clir", "text_de", "q=cellar&fq=id:4&debug=query");
    assertHits(filtered, "4");
    assertThat(filtered.toString())
        .contains("Zuckerkeller")
        .doesNotContainIgnoringCase("weinkell", "brotkell");
  }

  @Test
  void aFilterOnlyNarrowsTheHitsAndHidesTheirWordsFromExplanations() throws IOException {
    core.index(
        "text_de",
        "Weinkeller / Weinkeller Brot / Wein Brot / Keller Zucker / Brotkeller Wein / Zuckerkeller"
            + " Brot / Zuckerbrot Keller / Keller Wein Brot");
    for (String query :
        List.of(
            "q=wine cellar&mm=100%",
            "q=wine cellar bread&mm=2", "q=sugar bread cellar", "q=sugar^3 (bread AND cellar)")) {
      Map<String, Double> all = OwnCore.hits(select("clir", "text_de", query));
      for (String visible : List.of("3 4 8", "2 5 7", "6 8")) {
        Map<String, Double> expected = new HashMap<>(all);
        expected.keySet().retainAll(List.of(visible.split(" ")));
        assertThat(OwnCore.hits(select("clir", "text_de", query + "&fq=id:(" + visible + ")")))
            .as(query)
            .isEqualTo(expected);
      }
    }
    assertThat(
            select("clir", "text_de", "q=cellar&fq=id:4&debugQuery=true&explainOther=id:1")
                .toString())
        .contains("another form")
        .doesNotContainIgnoringCase("weinkell");
  }
}
