package dev.dragoman.tests;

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
import java.util.stream.StreamSupport;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Glosses, the digest, the concordance and the doctor, on a Solr of their own. */
@Timeout(120)
class ReadingIT {
  private static final Path HOME = Path.of("target/reading-solr").toAbsolutePath();
  private static final String MEMORY =
      """
      The tower stands by the sea.\tDer Turm steht am Meer.
      We climb the old tower.\tWir besteigen den alten Turm.
      The towers are high.\tDie Türme sind hoch.
      Pilots call the tower.\tPiloten rufen den Tower.
      The dough rests overnight.\tDer Sauerteig ruht über Nacht.
      """;
  private static TestSolr solr;
  private static SolrConnection docs;

  @BeforeAll
  static void start() throws IOException {
    IOUtils.rm(HOME);
    solr = TestSolr.start(HOME, Cli.samplePacks(HOME.resolve("packs")), List.of());
    docs = new SolrConnection(solr.coreUrl());
    Cli.succeed(
        "index",
        "--url",
        solr.coreUrl(),
        SampleSolr.SAMPLE.resolve("documents.jsonl"),
        Files.writeString(
            HOME.resolve("more.jsonl"),
            """
            {"id":"copy","lang":"de","text":"In Ostfriesland trinkt man schwarzen Tee mit Zucker und Sahne."}
            {"id":"fr","lang":"fr","text":"Le phare se dresse sur un rocher."}
            """));
    Cli.succeed(
        "index",
        "--url",
        solr.coreUrl(),
        "--pair",
        "en-de",
        Files.writeString(HOME.resolve("memory.tsv"), MEMORY));
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  private static JsonNode select(String... params) throws IOException {
    return docs.select(
        new Params().set("defType", "clir").set("clir.from", "en").override(List.of(params)));
  }

  @Test
  void aGlossHasOffsetsIntoTheOriginalAndMarksTheMatches() throws IOException {
    JsonNode hit = select("q=cathedral", "hl=true", "clir.gloss=true").at("/glosses/de-dom");
    assertThat(hit.at("/title/text").asText()).isEqualTo("The Kölner cathedral");
    JsonNode snippet = hit.at("/snippets/0");
    assertThat(
            snippet.path("phrases").findParents("match").stream()
                .filter(phrase -> phrase.path("match").asBoolean())
                .map(
                    phrase ->
                        snippet
                                .path("source")
                                .asText()
                                .substring(phrase.path("start").asInt(), phrase.path("end").asInt())
                            + phrase.path("text").asText()))
        .containsExactly("Kathedrale cathedral");
    assertThat(String.join("", snippet.path("phrases").findValuesAsText("text")))
        .isEqualTo(snippet.path("text").asText());
    assertThatThrownBy(() -> select("q=tea", "clir.digest=999"))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aStoredTranslationTakesThePlaceOfAGlossUnlessItIsFilteredOut() throws IOException {
    assertThat(select("q=bread", "clir.gloss=true").at("/glosses/de-brot/snippets/0/text").asText())
        .endsWith(". The dough rests overnight.");
    assertThat(
            select("q=bread", "clir.gloss=true", "fq=lang:de")
                .at("/glosses/de-brot/snippets/0/text")
                .asText())
        .contains("bread")
        .doesNotContain("dough");
  }

  @Test
  void aDigestCrossesLanguagesAndSaysNothingTwice() throws IOException {
    JsonNode digest = select("q=tea sugar", "clir.digest=5").path("digest");
    assertThat(digest.at("/0/gloss/text").asText()).contains("tea with sugar");
    assertThat(
            StreamSupport.stream(digest.spliterator(), false)
                .map(line -> line.path("text").asText()))
        .doesNotHaveDuplicates();
    assertThat(digest.findValuesAsText("lang")).contains("de", "zh");
  }

  @Test
  void theConcordanceGroupsTranslationsAndFindsCloseSentences() throws IOException {
    JsonNode groups =
        docs.request("/concordance", new Params().set("q", "tower")).path("translations");
    assertThat(
            StreamSupport.stream(groups.spliterator(), false)
                .map(group -> group.path("text").asText() + group.path("count")))
        .containsExactly("Turm3", "Tower1");
    JsonNode close =
        docs.request(
                "/concordance",
                new Params().set("q", "The tower stands by the river.").set("clir.from", "en"))
            .at("/closest/0");
    assertThat(close.path("percent") + close.path("target").asText())
        .isEqualTo("83Der Turm steht am Meer.");
    assertThat(
            docs.request("/concordance", new Params().set("q", "tower").set("fq", "lang:de"))
                .path("translations"))
        .isEmpty();
    assertThat(
            Cli.succeed(
                "concordance",
                "en-de",
                HOME.resolve("memory.tsv"),
                "Meer",
                "--packs",
                HOME.resolve("packs")))
        .isEqualTo("sea (1)\n  Der Turm steht am [Meer].\tThe tower stands by the [sea].\n");
  }

  @Test
  void theDoctorNamesTheMissingPackAndPointsToTheAudit() {
    assertThat(Cli.succeed("doctor", "--url", solr.coreUrl()))
        .contains(
            "ok    Solr ",
            "GlossComponent is registered",
            "text_de is German",
            "dragoman pack build en-fr",
            "dragoman audit --url",
            "edismax finds",
            "1 thing to fix");
  }
}
