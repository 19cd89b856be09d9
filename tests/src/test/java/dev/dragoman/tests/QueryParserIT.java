package dev.dragoman.tests;

import static dev.dragoman.tests.SampleSolr.ids;
import static dev.dragoman.tests.SampleSolr.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryParserIT {
  @Test
  void oneEnglishQueryFindsEveryLanguage() throws IOException {
    assertThat(ids("who built the cathedral").subList(0, 2))
        .containsExactlyInAnyOrder("de-dom", "zh-church");
    assertThat(ids("tea")).contains("de-tee", "ja-sado", "zh-tea", "en-tea");
    assertThat(ids("panda bamboo")).containsExactly("zh-panda");
    assertThat(ids("{!clir from=de qf=\"title_en^2 text_en\"}Tee", "defType=lucene"))
        .containsExactly("en-tea");
  }

  @Test
  void worksOnAFieldWithSomebodyElsesAnalyzer() throws IOException {
    assertThat(ids("tower", "qf=legacy", "f.legacy.clir.lang=de")).containsExactly("legacy");
  }

  @Test
  void codesMatchFieldsThatKeepThemWhole() throws IOException {
    assertThat(ids("ja-fuji", "qf=id", "f.id.clir.lang=none")).containsExactly("ja-fuji");
  }

  @Test
  void innerRequestsDoNotRecurAndKeepReferences() throws IOException {
    assertThat(ids("*:*", "fq={!clir feedback=1}volcano")).contains("ja-fuji");
    assertThat(ids("tea", "clir.feedback=1", "fq={!terms f=id v=$only}", "only=zh-tea"))
        .containsExactly("zh-tea");
    assertThat(ids("volcano", "fuse.q=*:*", "fq={!clir v=$q}")).containsExactly("ja-fuji");
  }

  @Test
  void theRequestsExamplesAreNotAFiltersOrAFacets() throws IOException {
    for (String examples : List.of("clir.feedback=3", "clir.relevant=de-tee")) {
      assertThat(ids("tea", examples, "fq={!clir}sugar")).containsExactly("de-tee");
      assertThat(
              select("tea", examples, "facet=true", "facet.query={!clir key=sweet}sugar")
                  .at("/facet_counts/facet_queries/sweet")
                  .asInt())
          .isEqualTo(1);
    }
    assertThat(ids("", "clir.like=de-dom", "fq={!clir}cathedral", "bq={!clir}tower"))
        .containsExactly("zh-church");
  }

  @Test
  void edismaxParametersApply() throws IOException {
    assertThat(ids("tea sugar", "mm=2")).containsExactly("de-tee");
    assertThat(ids("tea sugar", "q.op=AND")).containsExactly("de-tee");
    assertThat(ids("tea sugar volcano", "mm=2<-1")).containsExactly("de-tee");
    assertThat(ids("tea -sugar", "qf=text_de text_zh")).containsExactly("zh-tea");
    assertThat(ids("\"green tea\"")).containsExactly("zh-tea");
    assertThat(ids("\"served with sandwiches\"")).containsExactly("en-tea");
    assertThat(ids("tea", "qf=text_de text_zh^100")).startsWith("zh-tea");
    assertThat(ids("tea", "qf=text_de^100 text_zh")).startsWith("de-tee");
    assertThat(ids("tea", "bq=lang:ja^100")).startsWith("ja-sado");
    assertThat(ids("tea", "boost=def(year_i,1)")).startsWith("en-tea");
    assertThat(score("tie=1")).isGreaterThan(score("tie=0"));
    assertThat(ids("", "q.alt=id:ja-fuji")).containsExactly("ja-fuji");
  }

  private static double score(String param) throws IOException {
    return select("tea", "fq=id:de-tee", param).at("/response/docs/0/score").asDouble();
  }

  @Test
  void fieldedClausesAreNotTranslated() throws IOException {
    assertThat(ids("+tea +lang:de")).containsExactly("de-tee");
    assertThat(ids("text_de:tea")).isEmpty();
    assertThat(ids("year_i:[1800 TO 1900] text_de:Vollend*"))
        .containsExactlyInAnyOrder("en-tea", "de-dom");
    assertThat(ids("note:volcano")).isEqualTo(ids("note volcano"));
    assertThat(ids("*:*")).hasSizeGreaterThan(12);
  }

  @Test
  void filtersFacetsSortingAndPagingWork() throws IOException {
    assertThat(ids("tea", "fq=-lang:de", "sort=id asc", "start=1", "rows=2"))
        .containsExactly("ja-sado", "zh-tea");
    assertThat(ids("*:*", "fq={!clir from=en}volcano")).containsExactly("ja-fuji");
    assertThat(
            select("bamboo", "facet=true", "facet.field=lang", "facet.mincount=1")
                .at("/facet_counts/facet_fields/lang"))
        .hasToString("[\"zh\",1]");
  }

  @ParameterizedTest
  @CsvSource({"unified", "original"})
  void highlightsTheTranslations(String method) throws IOException {
    JsonNode highlighting =
        select("cathedral volcano", "hl=true", "hl.method=" + method).path("highlighting");
    assertThat(highlighting.at("/de-dom/text_de/0").asText()).contains("<em>Kathedrale</em>");
    assertThat(highlighting.at("/ja-fuji/text_ja/0").asText()).contains("<em>火山</em>");
    assertThat(highlighting.at("/zh-church/text_zh/0").asText()).contains("这座<em>大教堂</em>由");
  }

  @Test
  void showsItsTranslationsAndExplainsTheScore() throws IOException {
    JsonNode response = select("the cathedral zebra", "qf=text_de", "debugQuery=true");
    JsonNode words = response.at("/clir/words");
    assertThat(words.findValuesAsText("source")).containsExactly("cathedral", "zebra");
    assertThat(words.at("/0/translations/de").findValuesAsText("text"))
        .contains("Kathedrale", "Dom");
    assertThat(words.at("/0/translations/de/0/weight").asDouble()).isBetween(0.4, 1.0);
    assertThat(response.at("/clir/untranslated")).hasToString("[\"zebra\"]");
    assertThat(response.at("/debug/explain/de-dom").asText())
        .contains("translations of \"cathedral\"", "kathedral", "idf");
  }

  @Test
  void aPastedPageStaysWithinTheBudget() throws IOException {
    String page =
        IntStream.range(0, 5000).mapToObj(i -> "word" + i).collect(Collectors.joining(" "))
            + " "
            + Files.readString(SampleSolr.SAMPLE.resolve("glossary.tsv"));
    JsonNode response = select(page, "clir.maxTerms=10", "mm=1");
    assertThat(response.at("/response/numFound").asInt()).isPositive();
    assertThat(response.at("/clir/droppedTerms").asInt()).isPositive();
    assertThat(response.at("/clir/warnings/0").asText()).contains("clir.maxTerms");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"",
        "((",
        "volcano)",
        "AND OR",
        "+",
        "a:",
        "year_i:soon",
        "lang:[a TO",
        "text_de:/[/",
        "\\",
        "{!",
        "*",
        "^2",
        "_query_:\"{!x}\""
      })
  void noTypedTextIsAnError(String text) throws IOException {
    assertThat(ids("+bamboo " + text)).containsExactly("zh-panda");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "qf=text_fr|dragoman pack build en-fr",
        "clir.from=xx|Unknown language 'xx'",
        "qf=nothing|Unknown field 'nothing'",
        "qf=text_de^x|qf must",
        "clir.form=en|Unknown parameter clir.form",
        "clir.maxTerms=many|whole number",
        "tie=2|tie must",
        "mm=most|mm"
      })
  void aBadRequestSaysWhatToDo(String param, String message) {
    assertThatThrownBy(() -> select("tea", param))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedPackIsRefusedByName() throws IOException {
    Path damaged = Files.write(SampleSolr.PACKS.resolve("en-fi.pack"), new byte[500]);
    assertThatThrownBy(() -> select("tea", "qf=text_fi"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("en-fi.pack");
    Files.delete(damaged);
  }

  @Test
  void anAtomicUpdateMovesTheTextToItsNewLanguage() throws IOException {
    SolrConnection solr = new SolrConnection(SampleSolr.url());
    solr.update(List.of(Map.of("id", "moving", "lang", "de", "text", "Quokka")));
    solr.update(
        List.of(
            Map.of(
                "id", "moving", "lang", Map.of("set", "en"), "text", Map.of("set", "A quokka"))));
    solr.update(Map.of("commit", Map.of()));
    assertThat(ids("text_en:quokka")).containsExactly("moving");
    assertThat(ids("text_de:quokka")).isEmpty();
  }

  @Test
  void theReportCanBeLeftOutAndNothingElseChanges() throws IOException {
    for (String more : List.of("rows=10", "clir.gloss=true", "fuse.q={!clir}volcano")) {
      ObjectNode with = (ObjectNode) select("tea", more, "omitHeader=true");
      assertThat(with.remove("clir")).isNotNull();
      assertThat(select("tea", more, "omitHeader=true", "clir.report=false")).isEqualTo(with);
    }
  }

  @Test
  void requestsWithDifferentFiltersShareTheCachedWords() throws Exception {
    select("bamboo", "qf=text_zh", "fq=lang:zh");
    long cached = cacheHits();
    assertThat(ids("bamboo", "qf=text_zh", "fq=id:zh-panda")).containsExactly("zh-panda");
    assertThat(cacheHits()).isGreaterThan(cached);
  }

  private static long cacheHits() throws Exception {
    if (Distribution.isSolr10()) {
      return Reply.to(
              "GET",
              SampleSolr.url().replace("/docs", "/admin/metrics?wt=prometheus"),
              null,
              "text/plain",
              new byte[0])
          .body()
          .lines()
          .filter(line -> line.startsWith("solr_core_clir_cache_hits"))
          .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
          .max()
          .orElseThrow();
    }
    return new SolrConnection(SampleSolr.url().replace("/docs", "/admin"))
        .request("/metrics", new Params().set("prefix", "QUERYPARSER.clir.cacheHits"))
        .findValue("QUERYPARSER.clir.cacheHits")
        .asLong();
  }
}
