package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.alignment.PackLearner;
import dev.dragoman.alignment.SentencePair;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pack has learned from all documents, of which a filter hides those that say "Zorblatt". */
class LearnedWordsIT {
  private static OwnCore core;
  private static Path packs;

  @BeforeAll
  static void start() throws IOException {
    packs =
        OwnCore.packs("learned", Map.of("de", "volcano,Vulkan;tower,Turm;bread,Brot;plan,Plan"));
    List<SentencePair> pairs = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      pairs.add(new SentencePair("merger " + i, "Zorblatt " + i, 1, 1));
      pairs.add(new SentencePair("tower quixotry " + i, "Turm Vulkan " + i, 1, 1));
      pairs.add(new SentencePair("quixotry " + i, "Vulkan " + i, 1, 1));
    }
    new PackLearner(LanguagePair.parse("en-de"), packs.resolve("en-de.pack"))
        .learn(pairs, "site", Reporter.SILENT);
    core = new OwnCore(StockFields.of("plain_de", "plain_en"), packs);
    core.index(
        List.of(
            Map.of("plain_de", "Vulkan Turm"),
            Map.of("plain_de", "Zorblatt"),
            Map.of("plain_en", "quixotry")));
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static JsonNode select(String params) throws IOException {
    return core.select("clir", List.of(("qf=plain_de plain_en&" + params).split("&")));
  }

  @ParameterizedTest
  @CsvSource({"q=merger,Zorblatt", "q=quixo&clir.prefix=true,quixotry", "q=quixtory,quixotry"})
  void whatOnlyALessonGivesIsShownOnlyIfAVisibleDocumentHasIt(String query, String word)
      throws IOException {
    assertThat(select(query).path("clir").toString()).contains(word);
    assertThat(select(query + "&fq=id:1").path("clir").toString()).doesNotContainIgnoringCase(word);
    assertThat(
            select(query + "&fq={!tag=t}id:1&facet=true&facet.query={!ex=t}*:*")
                .path("clir")
                .toString())
        .doesNotContainIgnoringCase(word);
  }

  @Test
  void aFacetStillCountsTheHitsBeyondTheFilterThatItExcludes() throws IOException {
    assertThat(
            select("q=Zorblatts&fq={!tag=t}id:1&facet=true&facet.query={!ex=t key=all}*:*")
                .at("/facet_counts/facet_queries/all")
                .asInt())
        .isOne();
  }

  @Test
  void aPackServesWhileItsFileIsWrittenOverInPlace() throws IOException {
    Path pack = packs.resolve("en-de.pack");
    byte[] bytes = Files.readAllBytes(pack);
    assertThat(OwnCore.hits(select("q=volcano"))).containsKey("1");
    try (OutputStream out = Files.newOutputStream(pack)) {
      for (int start = 0; start < bytes.length; start += bytes.length / 3) {
        assertThat(OwnCore.hits(select("q=tower bread&f.plain_de.clir.lang=de"))).containsKey("1");
        out.write(bytes, start, Math.min(bytes.length / 3, bytes.length - start));
      }
    }
    assertThat(select("q=tower").at("/clir/warnings")).isEmpty();
  }
}
