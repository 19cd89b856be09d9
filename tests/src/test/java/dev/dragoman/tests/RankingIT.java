package dev.dragoman.tests;

import static dev.dragoman.tests.SampleSolr.ids;
import static dev.dragoman.tests.SampleSolr.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingIT {
  private static final String BY_VECTOR = "fuse.q={!knn f=vector topK=2}[1,0]";

  @BeforeAll
  static void addDocuments() throws IOException {
    SolrConnection solr = new SolrConnection(SampleSolr.url());
    solr.update(
        List.of(
            Map.of("id", "near", "vector", List.of(1, 0), "liked_by", List.of("ann", "bob")),
            Map.of(
                "id",
                "both",
                "lang",
                "de",
                "text",
                "Ein Panda im Zoo",
                "vector",
                List.of(0.9, 0.3),
                "liked_by",
                List.of("ann", "bob", "cy")),
            Map.of("id", "far", "vector", List.of(0, 1), "liked_by", List.of("dee"))));
    solr.update(Map.of("commit", Map.of()));
  }

  @AfterAll
  static void removeDocuments() throws IOException {
    new SolrConnection(SampleSolr.url())
        .update(
            Map.of("delete", List.of("near", "both", "far", "early")),
            new Params().set("commit", true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rrf", "combsum", "combmnz", "cluster"})
  void fusesWordsAndVectors(String method) throws IOException {
    assertThat(ids("panda", "fuse.q={!clir v=$q}", BY_VECTOR, "fuse.method=" + method))
        .containsExactlyInAnyOrder("both", "near", "zh-panda");
  }

  @Test
  void pagingFiltersAndHighlightingWorkOnTheFusedRanking() throws IOException {
    JsonNode first = select("", "fuse.q={!clir}panda", BY_VECTOR, "rows=1", "hl=true");
    assertThat(first.at("/response/numFound").asInt()).isEqualTo(3);
    assertThat(first.at("/highlighting/both/text_de/0").asText()).contains("<em>Panda</em>");
    assertThat(first.at("/clir/words/0/source").asText()).isEqualTo("panda");
    assertThat(ids("", "fuse.q={!clir}panda", BY_VECTOR, "start=1"))
        .containsExactlyInAnyOrder("near", "zh-panda");
    assertThat(ids("", "fuse.q={!clir}panda", BY_VECTOR, "fq=-id:near"))
        .containsExactlyInAnyOrder("both", "far", "zh-panda");
    assertThat(ids("", "fuse.q=id:nothing")).isEmpty();
    assertThatThrownBy(() -> ids("", BY_VECTOR, "fuse.method=best"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("combmnz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"polya", "multinomial"})
  void findsMoreLikeTheseInOtherLanguages(String model) throws IOException {
    assertThat(ids("", "clir.like=de-dom", "clir.model=" + model))
        .startsWith("zh-church")
        .doesNotContain("de-dom");
    assertThat(ids("", "clir.likeText=A volcano is a high mountain.", "clir.model=" + model))
        .startsWith("ja-fuji");
    assertThatThrownBy(() -> ids("", "clir.like=nobody"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'nobody'");
  }

  @Test
  void recommendsByWordsAndUsers() throws IOException {
    assertThat(ids("", "clir.like=both", "clir.users=liked_by", "clir.usersWeight=0.9"))
        .startsWith("near")
        .contains("zh-panda")
        .doesNotContain("far");
    assertThat(ids("", "clir.like=both", "clir.users=liked_by", "clir.usersWeight=0.01"))
        .startsWith("zh-panda");
  }

  @Test
  void feedbackAddsTheWordsOfTopOrMarkedDocuments() throws IOException {
    assertThat(ids("bamboo")).containsExactly("zh-panda");
    JsonNode expanded = select("bamboo", "clir.feedback=1", "clir.words=20");
    assertThat(expanded.path("response").findValuesAsText("id"))
        .startsWith("zh-panda")
        .contains("both");
    assertThat(expanded.at("/clir/feedback").toString()).contains("\"吃\"");
    assertThat(ids("bamboo", "clir.relevant=de-wind")).contains("de-wind");
    assertThat(ids("+bamboo", "clir.relevant=de-wind")).containsExactly("zh-panda");
  }

  @Test
  void aRequestPinsOrDropsATranslation() throws IOException {
    assertThat(ids("cathedral", "clir.drop=cathedral:Kathedrale", "qf=text_de")).isEmpty();
    assertThat(ids("cathedral", "clir.pin=cathedral:de:Brot", "qf=text_de text_zh"))
        .containsExactlyInAnyOrder("de-brot", "zh-church");
  }

  @Test
  void anAdministratorsFilesTakeEffectAtOnce() throws IOException {
    Path glossary = SampleSolr.PACKS.resolve("en-de.glossary.csv");
    Path kept = SampleSolr.PACKS.resolve("never-translate.txt");
    try {
      Files.writeString(glossary, "cathedral;Sauerteig\n");
      assertThat(ids("cathedral", "qf=text_de")).containsExactly("de-brot");
      Files.writeString(glossary, "cathedral;Wind;-1\n");
      JsonNode broken = select("cathedral", "qf=text_de");
      assertThat(broken.at("/response/docs/0/id").asText()).isEqualTo("de-brot");
      assertThat(broken.at("/clir/warnings/0").asText()).contains("en-de.glossary.csv, line 1");
      Files.writeString(kept, "Green Tea\n");
      assertThat(ids("green tea")).containsExactly("en-tea");
      assertThat(ids("tea")).contains("zh-tea");
    } finally {
      IOUtils.rm(glossary, kept);
    }
  }

  @Test
  void documentsCanBeTranslatedAsTheyAreIndexed(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("early.jsonl"),
            "{\"id\":\"early\",\"lang\":\"ja\",\"text\":\"博物館のオカピ\"}");
    Cli.succeed("index", "--url", SampleSolr.url(), "--param", "update.chain=translate", file);
    new SolrConnection(SampleSolr.url())
        .update(
            List.of(Map.of("id", "early", "url", Map.of("set", "x"))),
            new Params().set("commit", true));
    assertThat(ids("museums okapi", "defType=edismax", "qf=translated_en", "mm=2"))
        .containsExactly("early");
  }

  @Test
  void reportsItsPacksAndMetrics() throws IOException {
    select("volcano zebra");
    JsonNode packs =
        new SolrConnection(SampleSolr.url()).request("/packs", new Params()).path("packs");
    assertThat(packs.findValuesAsText("pair")).containsExactly("en-de", "en-ja", "en-zh");
    assertThat(Cli.succeed("pack", "info", "en-de", "--packs", SampleSolr.PACKS))
        .contains(packs.at("/0/checksum").asText("none"));
    JsonNode metrics =
        new SolrConnection(SampleSolr.url().replace("/docs", "/admin"))
            .request("/metrics", new Params().set("prefix", "QUERYPARSER.clir"))
            .at("/metrics/solr.core.docs");
    assertThat(metrics.at("/QUERYPARSER.clir.translationTime/count").asInt()).isPositive();
    assertThat(metrics.path("QUERYPARSER.clir.untranslatedRate").asDouble()).isBetween(1e-6, 1.0);
    assertThat(metrics.has("QUERYPARSER.clir.cacheHits")).isTrue();
  }

  @Test
  void solrWarmsTheCacheOfWords() throws IOException, InterruptedException {
    select("museum", "qf=text_de");
    SolrConnection solr = new SolrConnection(SampleSolr.url());
    solr.update(List.of(Map.of("id", "early")), new Params().set("commit", true));
    // Warming runs in the background, and is done when the cache has stopped growing.
    JsonNode warmed = wordCache();
    for (int waited = 0, before = 0;
        waited < 60 && (before == 0 || warmed.path("inserts").asInt() > before);
        waited++) {
      before = warmed.path("inserts").asInt();
      Thread.sleep(1_000);
      warmed = wordCache();
    }
    select("museum", "qf=text_de");
    JsonNode used = wordCache();
    assertThat(used.path("hits").asInt() - warmed.path("hits").asInt())
        .isEqualTo(used.path("lookups").asInt() - warmed.path("lookups").asInt())
        .isPositive();
  }

  private static JsonNode wordCache() throws IOException {
    return new SolrConnection(SampleSolr.url().replace("/docs", "/admin"))
        .request("/metrics", new Params().set("prefix", "CACHE.searcher.clir"))
        .at("/metrics/solr.core.docs/CACHE.searcher.clir");
  }

  @Test
  void timeAllowedEndsTheTranslation() throws IOException {
    String page =
        IntStream.range(0, 9000).mapToObj(i -> "late" + i).collect(Collectors.joining(" "));
    JsonNode response = select(page, "timeAllowed=1");
    assertThat(response.at("/responseHeader/partialResults").asBoolean()).isTrue();
    assertThat(response.has("clir")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../solr.xml", "/etc/passwd", "en-de.pack/../../solr.xml"})
  void noNameLeadsOutOfThePackFolder(String name) {
    Params read =
        new Params().set("action", "read").set("name", name).set("sha256", "").set("offset", 0);
    assertThatThrownBy(() -> new SolrConnection(SampleSolr.url()).request("/packs", read))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a file that can be deployed");
  }
}
