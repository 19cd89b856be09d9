package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code learn} with terms and queries, from sheets and from a chat model on loopback. */
class LearnFromTeacherIT extends LearnFixture {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> TEXTS =
      List.of(
          "Die Hängeleuchte ist aus Messing.",
          "Eine Hängeleuchte für den Flur.",
          "Der Couchtisch ist aus Eiche.",
          "Das Sofa passt zu jedem Couchtisch.");
  private static final Map<String, List<String>> ANSWERS =
      Map.of(
          "Hängeleuchte", List.of("pendant light", "hanging lamp"),
          "Couchtisch", List.of("coffee table"),
          "pendant light", List.of("Pendelleuchte"),
          "coffee table", List.of("Kaffeetisch", "Couchtisch"),
          "snow shovel", List.of("Schneeschaufel"));

  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer model;
  private Path shop;

  @BeforeEach
  void start() throws IOException {
    buildFrom("table\tTisch\nlight\tLicht\noak\tEiche\ncoffee\tKaffee\n");
    shop =
        Files.write(
            folder.resolve("shop.jsonl"),
            IntStream.range(0, TEXTS.size())
                .mapToObj(
                    i ->
                        "{\"id\":\"%d\",\"lang\":\"de\",\"text\":\"%s\"}"
                            .formatted(i, TEXTS.get(i)))
                .toList());
    model = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    model.createContext(
        "/",
        exchange -> {
          JsonNode body = JSON.readTree(exchange.getRequestBody());
          requests.add(
              body.at("/messages/0/content").asText() + body.at("/messages/1/content").asText());
          ObjectNode answers = JSON.createObjectNode();
          JSON.readTree(body.at("/messages/1/content").asText())
              .properties()
              .forEach(
                  each ->
                      answers.set(
                          each.getKey(),
                          TEXTS.contains(each.getValue().asText())
                              ? JSON.valueToTree("It is sentence " + each.getKey())
                              : JSON.valueToTree(answer(each.getValue()))));
          exchange.sendResponseHeaders(200, 0);
          JSON.writeValue(
              exchange.getResponseBody(),
              Map.of("choices", List.of(Map.of("message", Map.of("content", answers.toString())))));
        });
    model.start();
  }

  @AfterEach
  void stop() {
    model.stop(0);
  }

  private static List<String> answer(JsonNode question) {
    if (question.has("site_terms")) {
      return question.path("site_terms").asText().contains("Hängeleuchte")
          ? List.of("Hängeleuchte")
          : List.of();
    }
    String asked = question.path("term").asText(question.asText());
    return ANSWERS.getOrDefault(asked, List.of(asked));
  }

  private String ask(Object... options) {
    String address = "http://127.0.0.1:" + model.getAddress().getPort();
    return succeed(
        Stream.concat(
                Stream.of(
                    "learn",
                    "de-en",
                    shop,
                    "--service",
                    "openai",
                    "--service-url",
                    address,
                    "--service-model",
                    "any"),
                Stream.of(options))
            .toArray());
  }

  private String lookup(String pair, String text) {
    return run("pack", "lookup", pair, text).out();
  }

  private Path sheet(String rows) throws IOException {
    return Files.writeString(folder.resolve("answers.tsv"), rows);
  }

  private Path log() throws IOException {
    return Files.writeString(
        folder.resolve("log.tsv"),
        """
        query\tcount
        oak\t9
        pendant light\t7
        coffee table\t2
        Coffee-Table\t1
        snow shovel\t3
        divorce lawyer\t2
        ann@example.org\t50
        order 4711 0815\t50
        """);
  }

  @Test
  void aModelIsAskedOnceForTermsWithExamplesAndNeverOverrulesAPerson() throws IOException {
    ask("--terms", 50, "--about", "a furniture shop");
    assertThat(requests.get(0)).contains("a furniture shop", "Die Hängeleuchte ist aus Messing.");
    assertThat(lookup("en-de", "hanging lamp")).contains("Hängeleuchte");
    succeed("learn", "de-en", "--answers", sheet("term\ttranslations\nCouchtisch\tlounge table\n"));
    requests.clear();
    assertThat(ask("--terms", 50, "--about", "a furniture shop")).contains("unchanged");
    assertThat(requests).isEmpty();
    assertThat(lookup("de-en", "Couchtisch")).contains("lounge table").doesNotContain("coffee");
  }

  @Test
  void byDefaultTermsAreAskedForAndThenSentences() {
    assertThat(ask("--no-check").lines()).anyMatch(line -> line.startsWith("terms answered"));
    assertThat(requests.get(requests.size() - 1)).contains("excerpts of documents");
  }

  @Test
  void aCommandGivesOneAnswerAndItsErrorsAreNotLearned() {
    assertThat(run("learn", "de-en", shop, "--translate-with", "sed 's/.*/Limit reached/'").err())
        .contains("is repeated");
    succeed("learn", "de-en", shop, "--terms", 50, "--translate-with", "sed 's/Messing/brass/'");
    assertThat(lookup("en-de", "brass")).contains("Messing");
  }

  @Test
  void onlyCommonAndImpersonalQueriesLeaveAndAMissingAnswerIsAskedAgain() throws IOException {
    assertThat(ask("--teach-queries", log())).containsPattern("in no document .*snow shovel");
    assertThat(requests)
        .hasSize(2)
        .noneMatch(sent -> sent.matches("(?s).*(divorce|example.org|4711).*"));
    assertThat(requests.get(0)).containsSubsequence("pendant light", "coffee table", "oak");
    assertThat(requests.get(1)).contains("pendant light").doesNotContain("coffee table");
    assertThat(folder.resolve("packs/en-de.learned/lesson-1.jsonl"))
        .content(StandardCharsets.UTF_8)
        .contains("Hängeleuchte", "Couchtisch")
        .doesNotContain("Pendelleuchte", "Kaffeetisch");
  }

  @Test
  void theSheetOfQueriesKeepsTheSameRules() throws IOException {
    assertThat(succeed("learn", "en-de", shop, "--teach-queries", log(), "--suggest", "-"))
        .startsWith("query\ttranslations\tcount")
        .contains("pendant light\t\t7")
        .doesNotContain("divorce", "example.org", "4711");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "csv", "tsv"})
  void aSuggestedSheetIsReadBack(String ending) {
    Path sheet = folder.resolve("sheet." + ending);
    succeed("learn", "de-en", shop, "--terms", 5, "--suggest", sheet);
    assertThat(run("learn", "de-en", "--answers", sheet).err()).contains("no row has an answer");
  }

  @Test
  void columnsAreFoundByTheirHeadersInAFileAsExcelSavesIt() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("saved.csv"),
            "Week 3;;\r\n"
                + "Note;Translations;Term\r\n"
                + "x;pendant light|hanging lamp;Hängeleuchte\r\n"
                + ";;Flur\r\n",
            StandardCharsets.UTF_16);
    assertThat(succeed("learn", "de-en", "--answers", sheet)).containsPattern("terms answered +1,");
    assertThat(lookup("de-en", "Hängeleuchte"))
        .containsSubsequence("pendant light", "hanging lamp");
    assertThat(run("learn", "de-en", "--answers", sheet("Flur\thall\n")).err())
        .contains("expected a header");
  }

  @Test
  void queriesMayBeTheirOwnTranslations() throws IOException {
    assertThat(learn("--answers", sheet("query\ttranslations\nsofa\tSofa\nLED\tLED\n")))
        .contains("Updated");
  }

  @Test
  void aStagedLessonLeavesTheLivePackAloneUntilItIsAccepted() throws IOException {
    byte[] before = Files.readAllBytes(pack());
    succeed("learn", "de-en", "--stage", "--answers", sheet("term\ttranslations\nFlur\thall\n"));
    ask("--terms", 50, "--stage");
    assertThat(pack()).hasBinaryContent(before);
    assertThat(learn("--undo", "--stage")).contains("the terms of shop.jsonl");
    learn("--accept");
    assertThat(lookup("en-de", "hall")).contains("Flur");
    assertThat(lookup("de-en", "Couchtisch")).doesNotContain("coffee table");
    assertThat(run("learn", "en-de", "--accept").err()).contains("Nothing is staged");
  }

  @Test
  void aPairThatWasSeenOnceDoesNotMatchOnItsOwn() throws IOException {
    Path packs =
        OwnCore.packs("seen-once", Map.of("de", "wheel,Rad;table,Tisch;oak,Eiche;lamp,Lampe"));
    Path lines =
        Files.writeString(
            folder.resolve("lines.tsv"),
            "The oak table with wheels\tDer Tisch aus Eiche inklusive\n"
                + "The lamp is on the table\tDie Lampe ist auf dem Tisch\n");
    Cli.succeed("learn", "en-de", "--bitext", lines, "--force", "--packs", packs);
    assertThat(Cli.succeed("pack", "lookup", "en-de", "wheels", "--packs", packs))
        .contains("inklusive");
    try (OwnCore core = new OwnCore(StockFields.of("plain_de"), packs)) {
      core.index("plain_de", "Rad / Lampe inklusive");
      assertThat(
              OwnCore.hits(
                  core.select(
                      "clir", List.of("qf=plain_de", "q=wheels", "clir.from=en", "mm=100%"))))
          .containsOnlyKeys("1");
    }
  }

  @Test
  void aWordWithAChanceNeighbourIsNotLearned() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      lines.append(
          "The %s and the cells\tDer %s und die Zellen%s\n"
              .formatted(
                  site.words.get(0).get(i % 10),
                  site.words.get(1).get(i % 10),
                  i < 3 ? " zutreffen" : " " + i));
    }
    learn("--bitext", Files.writeString(folder.resolve("lines.tsv"), lines), "--force");
    assertThat(lookup("en-de", "cells")).contains("Zellen").doesNotContain("Zellen zutreffen");
  }

  @Test
  void aClusterServesTheStagedPackOnlyOnRequest() throws IOException {
    try (Cluster cluster = new Cluster(folder.resolve("cloud"))) {
      String url = cluster.addNode().coreUrl();
      cluster.admin(
          "action=CREATE", "name=docs", "numShards=2", "collection.configName=multilingual");
      Cli.succeed("index", "--url", url, shop);
      learn("--stage", "--answers", sheet("query\ttranslations\npendant\tHängeleuchte\n"));
      succeed("pack", "deploy", "en-de", "--url", url);
      Cluster.eventually(() -> assertThat(pendants(url, true)).isEqualTo(2));
      assertThat(pendants(url, false)).isZero();
      learn("--accept");
      succeed("pack", "deploy", "en-de", "--url", url);
      Cluster.eventually(() -> assertThat(pendants(url, false)).isEqualTo(2));
    }
  }

  private static int pendants(String url, boolean staged) throws IOException {
    return new SolrConnection(url)
        .select(
            new Params()
                .set("defType", "clir")
                .set("qf", "text_de")
                .set("q", "pendant")
                .set("clir.from", "en")
                .set("clir.staged", staged))
        .at("/response/numFound")
        .asInt();
  }
}
