package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.io.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Schemas and requests as sites have them. */
class SitesIT {
  private static final String PLAIN = "standard, lowercase";
  private static final List<String> SEVERAL = List.of("qf=content", "clir.langField=lang");
  private static OwnCore core;
  private static Path packs;

  @BeforeAll
  static void start() throws IOException {
    packs =
        OwnCore.packs(
            "sites",
            Map.of(
                "de",
                "bread,Brot;gift,Geschenk;umbrella,Regenschirm;umbra,Kernschatten;pass,Durchgang;password,Kennwort;umpire,Schiedsrichter;running,Lauf;red,rot;kettle,Wasserkocher;television,Fernseher;united"
                    + " states,Vereinigte Staaten;house,Haus;fresh,frisch;cellar,Keller;wine,Wein",
                "fr",
                "bread,pain;fresh,frais;house,maison"));
    core =
        new OwnCore(
            "<field name='boost_document' type='int'/><field name='lang' type='string'/><field"
                + " name='year' type='int'/>"
                + OwnCore.field("content", PLAIN)
                + OwnCore.field("body", PLAIN)
                + OwnCore.field("boost_term", "whitespace, delimitedPayload encoder=float")
                + OwnCore.field("text_de", PLAIN)
                + OwnCore.field(
                    "text_en",
                    PLAIN + ", porterStem",
                    PLAIN + ", synonymGraph synonyms=synonyms.txt, porterStem")
                + OwnCore.field("tm_X3b_de_title", PLAIN)
                + OwnCore.field("tm_X3b_de_body", PLAIN)
                + OwnCore.field("tm_X3b_en_title", PLAIN)
                + OwnCore.field("title_tesim", PLAIN + ", snowballPorter language=English"),
            packs);
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static JsonNode select(List<String> usual, String... params) throws IOException {
    return core.select("clir", Stream.concat(usual.stream(), Stream.of(params)).toList());
  }

  private static Set<String> ids(List<String> usual, String... params) throws IOException {
    return OwnCore.hits(select(usual, params)).keySet();
  }

  private static void indexSeveral(String texts) throws IOException {
    core.index(
        Stream.of(texts.split(" / "))
            .map(
                text ->
                    Map.<String, Object>of(
                        "lang", text.split(":")[0], "content", text.split(":")[1]))
            .toList());
  }

  @Test
  void aTranslationCountsOnlyInDocumentsOfItsLanguage() throws IOException {
    indexSeveral(
        "fr:du pain frais / en:back pain / en:fresh bread / de-AT:frisches Brot / es:pan fresco /"
            + " de:ein Weinkeller / en:Weinkeller Ltd / xx:pain");
    assertThat(ids(SEVERAL, "q=bread")).containsExactlyInAnyOrder("1", "3", "4");
    assertThat(ids(SEVERAL, "q=fresh bread", "mm=100%")).containsExactlyInAnyOrder("1", "3", "4");
    assertThat(ids(SEVERAL, "q=\"fresh bread\"")).containsExactlyInAnyOrder("1", "3", "4");
    assertThat(ids(SEVERAL, "q=cellar")).containsExactly("6");
    // As typed, a word finds all that edismax finds.
    assertThat(ids(SEVERAL, "q=pain")).containsExactlyInAnyOrder("1", "2", "8");
    assertThat(ids(SEVERAL, "q=pain -bread")).containsExactlyInAnyOrder("2", "8");
    assertThat(ids(List.of(), "q={!clir qf=content langField=lang}bread", "defType=lucene"))
        .containsExactlyInAnyOrder("1", "3", "4");

    JsonNode response = select(SEVERAL, "q=bread", "hl=true", "hl.fl=content", "debugQuery=true");
    assertThat(response.at("/highlighting/1/content/0").asText())
        .isEqualTo("du <em>pain</em> frais");
    assertThat(response.at("/clir/fieldLanguages/content/languages").toString())
        .isEqualTo("[\"de\",\"en\",\"es\",\"fr\"]");
    assertThat(response.at("/clir/warnings").toString()).contains("no en-es pack");
    assertThat(response.at("/debug/parsedquery").asText())
        .contains("content[lang=fr]:Translated(bread -> pain");
    assertThat(select(SEVERAL, "q=bread", "fq=-lang:fr").path("clir").toString())
        .doesNotContain("pain", "\"fr\"");
    assertThatThrownBy(() -> select(List.of("qf=content"), "q=bread", "clir.langField=year"))
        .hasMessageContaining("must name an indexed string field");
  }

  @Test
  void statisticsAreThoseOfTheLanguage() throws IOException {
    indexSeveral("fr:du pain / fr:la maison / en:back ache / en:neck ache / en:knee ache");
    double alone = OwnCore.hits(select(SEVERAL, "q=bread")).get("1");
    indexSeveral("fr:du pain / fr:la maison / en:back pain / en:neck pain / en:knee pain");
    assertThat(OwnCore.hits(select(SEVERAL, "q=bread"))).containsExactly(Map.entry("1", alone));
  }

  @Test
  void glossesCounterpartsAndDoctorKnowEachDocumentsLanguage() throws IOException {
    indexSeveral(
        "en:The red house has fresh bread and wine. / de:Das rot Haus hat frisch Brot und Wein. /"
            + " fr:La maison a du pain frais. / en:back pain");
    assertThat(
            select(SEVERAL, "q=bread", "clir.gloss=true").path("glosses").findValuesAsText("lang"))
        .containsExactlyInAnyOrder("de", "fr");
    JsonNode found =
        core.solr
            .request(
                "/counterparts",
                new Params().set("id", "1").set("threshold", 0).set("clir.langField", "lang"))
            .path("counterparts");
    assertThat(found)
        .extracting(each -> each.path("id").asText() + each.path("lang").asText())
        .containsExactlyInAnyOrder("2de", "3fr");
    assertThat(ids(SEVERAL, "clir.like=1")).contains("2", "3").doesNotContain("4");
    assertThat(
            Cli.succeed(
                "doctor",
                "--url",
                core.solr.server() + "/" + core.solr.name(),
                "--lang-field",
                "lang"))
        .contains(
            "content is German, English, French, by each document's lang",
            "The en-fr pack is there");
  }

  /** TYPO3 has a core for each language, and Blacklight names its fields by their types. */
  @Test
  void oneSettingGivesAllFieldsWithoutALanguageOne() throws IOException {
    core.index(
        List.of(
            Map.of("content", "Brot"),
            Map.of("title_tesim", "Brot"),
            Map.of("text_en", "Brot"),
            Map.of("body", "Haus")));
    assertThat(
            ids(
                List.of("clir.lang=de"),
                "q=bread",
                "qf=content^40.0 title_tesim^5.0 text_en",
                "pf=content^15.0",
                "ps=15",
                "mm=2<-35%"))
        .containsExactly("1", "2");
    assertThat(
            ids(
                List.of("clir.lang=de"),
                "q={!clir qf=$title_qf pf=$title_pf}bread",
                "defType=lucene",
                "title_qf=title_tesim",
                "title_pf=title_tesim^10"))
        .containsExactly("2");
    assertThat(
            select(List.of("clir.lang=de"), "q=bread", "qf=content")
                .at("/clir/fieldLanguages/content/reason")
                .asText())
        .isEqualTo("default");
  }

  @Test
  void blacklightsJsonRequestsTakeAClirClause() throws Exception {
    core.index("title_tesim", "frisch Brot / frisch Wein");
    String body =
        """
        {"query": {"bool": {"must": [{"clir": {"qf": "${title_qf}", "pf": "${title_pf}", "query": "fresh bread"}}]}},
         "params": {"defType": "lucene", "clir.lang": "de", "mm": "100%"}}
        """;
    String url =
        core.solr.server()
            + "/"
            + core.solr.name()
            + "/select?title_qf=title_tesim&title_pf=title_tesim%5E10";
    assertThat(Reply.to("POST", url, null, "application/json", body.getBytes(UTF_8)).ids())
        .containsExactly("1");
  }

  /** Its Ukrainian schema has the Russian stemmer, as this German field has the English one. */
  @Test
  void typo3sCoresShareAConfigurationAndSendTheirOwnParser() throws IOException {
    try (OwnCore german =
        new OwnCore(
            OwnCore.field("content", PLAIN + ", snowballPorter language=English"),
            packs,
            "<lst name='invariants'><str name='defType'>clir</str><str"
                + " name='clir.lang'>${clir.lang:}</str></lst>",
            "property.clir.lang=de")) {
      german.index("content", "Brot / Wein");
      assertThat(OwnCore.hits(german.select("edismax", List.of("q=bread", "qf=content^40.0"))))
          .containsOnlyKeys("1");
      assertThat(OwnCore.hits(german.select("edismax", List.of("q=*:*", "qf=content^40.0"))))
          .hasSize(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tm_X3b_de_title:(+\"fresh\" +\"bread\")",
        "(tm_X3b_de_title:(+\"fresh\" +\"bread\")^5 tm_X3b_en_title:(+\"fresh\" +\"bread\")^5)",
        "({!edismax qf='tm_X3b_de_title^5 tm_X3b_en_title^1'}+\"fresh\" +\"bread\")",
        "{!boost b=boost_document} ({!edismax qf='tm_X3b_de_title^5 tm_X3b_en_title^1'}+\"bread\""
            + " +\"fresh\" -\"wine\")"
      })
  void drupalsRequiredWordsStayRequiredInEachParseMode(String query) throws IOException {
    core.index(
        Stream.of("de:frisch Brot", "de:Brot", "de:frisch", "en:bread", "en:edismax qf")
            .map(
                text ->
                    Map.<String, Object>of(
                        "tm_X3b_" + text.substring(0, 2) + "_title",
                        text.substring(3),
                        "boost_document",
                        1))
            .toList());
    assertThat(ids(List.of("clir.fielded=true", "df=id"), "q=" + query)).containsExactly("1");
  }

  @Test
  void drupalsFieldedClausesAreTranslatedOnRequest() throws IOException {
    core.index(
        List.of(
            Map.of("tm_X3b_de_body", "frisch Brot"),
            Map.of("tm_X3b_de_title", "frisch Brot"),
            Map.of("tm_X3b_de_title", "Brot"),
            Map.of("tm_X3b_en_title", "fresh bread")));
    String drupal =
        "q=(tm_X3b_de_body:(+\"fresh\" +\"bread\")^1 tm_X3b_de_title:(+\"fresh\" +\"bread\")^5"
            + " tm_X3b_en_title:(+\"fresh\" +\"bread\")^5)";
    assertThat(ids(List.of(drupal))).containsExactly("4");

    assertThat(ids(List.of(drupal), "clir.fielded=true"))
        .containsExactlyInAnyOrder("1", "2", "4")
        .endsWith("1");
    assertThat(ids(List.of("clir.fielded=true"), "q=+tm_X3b_de_title:bread -tm_X3b_de_title:fresh"))
        .containsExactly("3");
    assertThat(ids(List.of("clir.fielded=true"), "q=id:1")).containsExactly("1");

    core.index(
        List.of(
            Map.of("tm_X3b_de_title", "frisch Brot", "boost_document", 1),
            Map.of("tm_X3b_de_body", "frisch Brot", "boost_document", 50),
            Map.of("tm_X3b_en_title", "bread", "boost_document", 1),
            Map.of(
                "tm_X3b_de_title", "frisch Brot", "boost_document", 1, "boost_term", "bread|20")));
    String whole =
        "q={!boost b=boost_document} {!payload_score f=boost_term v=\"fresh\" func=max}"
            + " {!payload_score f=boost_term v=\"bread\" func=max} "
            + drupal.substring(2);
    assertThat(ids(List.of(whole), "clir.fielded=true", "df=id"))
        .containsExactlyInAnyOrder("1", "2", "4")
        .endsWith("1");
    assertThat(
            select(
                    List.of("clir.fielded=true", "qf=text_de"),
                    "q={!boost b=query($x)} bread",
                    "debug=query")
                .at("/debug/parsedquery")
                .asText())
        .doesNotContain("FunctionScore");
  }

  @Test
  void theSitesSynonymsAreTranslatedToo() throws IOException {
    core.index(
        List.of(
            Map.of("text_de", "rot Regenschirm"),
            Map.of("text_en", "red umbrellas"),
            Map.of("text_de", "Fernseher"),
            Map.of("text_de", "die Vereinigte Staaten")));
    List<String> both = List.of("qf=text_en text_de");
    assertThat(ids(both, "q=brolly")).containsExactlyInAnyOrder("1", "2");
    assertThat(ids(both, "q=red brolly", "mm=100%")).containsExactlyInAnyOrder("1", "2");
    assertThat(ids(both, "q=TV")).containsExactly("3");
    assertThat(ids(both, "q=usa")).containsExactly("4");
    assertThat(ids(List.of("qf=text_de"), "q=brolly")).isEmpty();
    assertThat(select(both, "q=brolly").at("/clir/untranslated")).isEmpty();
  }

  @Test
  void theLastWordMayBeUnfinished() throws IOException {
    core.index(
        List.of(
            Map.of("text_de", "rot Regenschirm"),
            Map.of("text_en", "umbrellas"),
            Map.of("text_de", "Kernschatten"),
            Map.of("text_de", "Lauf"),
            Map.of("text_de", "Kennwort"),
            Map.of("text_de", "Durchgang")));
    List<String> typing = List.of("qf=text_en text_de", "clir.prefix=true");
    assertThat(ids(typing, "q=umbre")).containsExactlyInAnyOrder("1", "2");
    assertThat(ids(typing, "q=red umb", "mm=100%")).containsExactly("1");
    assertThat(ids(typing, "q=runni")).containsExactly("4");
    assertThat(ids(typing, "q=passw")).containsExactly("5");
    assertThat(ids(typing, "q=pass")).containsExactlyInAnyOrder("5", "6");
    assertThat(ids(typing, "q=umb ")).isEmpty();
    assertThat(ids(typing, "q=umb red", "mm=100%")).isEmpty();
    assertThat(select(typing, "q=um").at("/clir/completions"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrder("umbrella", "umbra");
    assertThat(select(typing, "q=um", "fq=id:3").path("clir").toString())
        .contains("umbra")
        .doesNotContain("umbrella", "Regenschirm");
  }

  @Test
  void aCompressedGlossaryIsRead() throws IOException {
    core.index("text_de", "Pott / Kanne");
    for (String[] kind :
        List.of(new String[] {"bzip2", "Pott", "1"}, new String[] {"xz", "Kanne", "2"})) {
      AtomicFile.write(
          packs.resolve("en-de.glossary.tsv"),
          out -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream packed =
                new CompressorStreamFactory().createCompressorOutputStream(kind[0], bytes)) {
              packed.write(("jug\t" + kind[1] + "\n").getBytes(UTF_8));
            }
            bytes.writeTo(out);
          });
      assertThat(ids(List.of("qf=text_de"), "q=jug")).containsExactly(kind[2]);
    }
  }

  @Test
  void spellcheckLeavesAloneAWordThatFoundItsTranslation() throws IOException {
    core.index(
        List.of(
            Map.of("text_de", "Kette"),
            Map.of("text_de", "Wasserkocher"),
            Map.of("text_de", "Keller")));
    for (String text : List.of("q=kettle kelller", "spellcheck.q=Kettle kelller")) {
      List<String> request =
          List.of(
              "qf=text_de", "q=kettle kelller", text, "spellcheck=true", "spellcheck.collate=true");
      assertThat(core.select("edismax", request).path("spellcheck").toString())
          .contains("\"kette\"");
      assertThat(core.select("clir", request).path("spellcheck").toString())
          .containsIgnoringCase("kettle keller")
          .doesNotContain("\"kette\"");
    }
  }

  @Test
  void theShippedConfigsetHasASpellcheck() throws IOException {
    JsonNode spellcheck =
        new SolrConnection(SampleSolr.url())
            .request("/spell", new Params().set("clir.from", "en").set("q", "volcano sandwitches"))
            .path("spellcheck");
    assertThat(spellcheck.path("collations").toString()).contains("volcano sandwiches");
  }
}
