package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.io.Digests;
import dev.dragoman.seeds.SeededTest;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every route and feature on a {@link CompanyCluster}, as an administrator, a reader and nobody.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(300)
class SecuredClusterIT {
  private static final String VISIBLE = "g1!en1";
  private static final String HIDDEN = "g5!en5";
  private static final List<String> PARAMS =
      List.of(
          "clir.from=auto",
          "clir.from=de",
          "clir.maxTerms=3",
          "clir.spelling=false",
          "clir.paraphrase=false",
          "clir.expand=true",
          "clir.syntax=false",
          "clir.relax=true&mm=100%",
          "clir.match=loose",
          "clir.context=true",
          "clir.pin=volcano:Vulkan",
          "clir.drop=sugar:Zucker",
          "clir.relevant=" + HIDDEN,
          "clir.relevant=" + VISIBLE,
          "clir.feedback=5",
          "clir.feedbackWeight=3",
          "clir.words=200",
          "clir.model=multinomial",
          "clir.alpha=2",
          "clir.lambda=0.5",
          "clir.users=liked_by",
          "clir.usersWeight=0.9",
          "f.text_en.clir.lang=de",
          "qf=text_de",
          "pf=text_de",
          "hl=true",
          "clir.gloss=true",
          "clir.digest=5",
          "debug=true",
          "debug=true",
          "echoParams=all",
          "fuse.q={!clir v=$q}",
          "fuse.method=cluster",
          "fq={!clir}volcano",
          "distrib=false",
          "isShard=true",
          "shards.info=true");

  private static CompanyCluster company;

  @BeforeAll
  static void start() throws Exception {
    company = new CompanyCluster();
  }

  @AfterAll
  static void stop() {
    company.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "select|defType=clir&q=tea&clir.feedback=2|200",
        "select|fuse.q={!clir}tea|200",
        "counterparts|id=g1!en1|200",
        "concordance|q=tea|200",
        "search|wt=json|200",
        "search/settings|wt=json|200",
        "stream|expr=compareArticles(from=en,to=de)|200",
        "packs|action=list|200",
        "packs/sync|name=en-de.pack|403"
      })
  void eachRouteNeedsItsPermission(String route, String params, int forReader) throws Exception {
    String url = company.url("docs/" + route);
    List<String> form = List.of(params.split("&"));
    assertThat(Reply.to(url, null, form).status()).isEqualTo(401);
    assertThat(Reply.to(url, Passwords.READER, form).status()).isEqualTo(forReader);
    Reply admin = Reply.to(url, Passwords.ADMIN, form);
    assertThat(admin.status()).as(admin.body()).isEqualTo(200);
    assertThat(admin.body()).doesNotContain("EXCEPTION");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "packs|action=upload|400",
        "packs/upload|wt=json|200",
        "packs|json={params:{action:upload}}|403",
        "packs|action=${a}&a=upload|403",
        "packs/upload|action=list|403",
        "packs|json={params:{action:read,offset:0}}|403"
      })
  void aReaderCannotDeploy(String route, String params, int forAdmin) throws Exception {
    byte[] content = ("Brand " + params.length()).getBytes(UTF_8);
    Path deployed = company.cluster.packsOf(0).resolve("never-translate.txt");
    String url =
        company.url("docs/" + route)
            + "?name=never-translate.txt&sha256="
            + Digests.sha256(Files.write(CompanyCluster.FOLDER.resolve("terms"), content))
            + "&"
            + Reply.encode(List.of(params.split("&")));
    assertThat(
            Reply.to("POST", url, Passwords.READER, "application/octet-stream", content).status())
        .isEqualTo(403);
    assertThat(Files.exists(deployed) ? Files.readAllBytes(deployed) : new byte[0])
        .isNotEqualTo(content);
    assertThat(Reply.to("POST", url, Passwords.ADMIN, "application/octet-stream", content).status())
        .isEqualTo(forAdmin);
  }

  static Stream<String> searches() {
    return Stream.concat(
        CompanyCluster.HANDLERS.stream().map(handler -> "docs" + handler),
        Stream.of("both/select", "both/bare", "single/select"));
  }

  @ParameterizedTest
  @MethodSource("searches")
  void aHiddenDocumentIsAsOneThatDoesNotExist(String search) throws Exception {
    String counterparts = search.replaceFirst("/.*", "/counterparts");
    for (List<String> request :
        List.of(
            List.of(search, "clir.like="),
            List.of(search, "q=tea&clir.relevant="),
            List.of(counterparts, "id="))) {
      assertThat(company.read(request.get(0), request.get(1) + VISIBLE).status()).isEqualTo(200);
      Reply hidden = company.read(request.get(0), request.get(1) + HIDDEN);
      assertThat(hidden.status()).isEqualTo(400);
      assertThat(hidden.body()).contains("There is no document with the id '" + HIDDEN + "'.");
    }
    assertThat(company.read(counterparts, "fq=lang:de&id=" + VISIBLE).status()).isEqualTo(400);
    assertThat(company.read(counterparts, "id=" + VISIBLE).json().at("/counterparts/0/id").asText())
        .isEqualTo("g1!de1");
    JsonNode words = company.read(search, "q=panda Windermear&qf=text_de").json().at("/clir/words");
    assertThat(words.get(0).findValuesAsText("searched")).containsOnly("false");
    assertThat(words.get(1).findValuesAsText("origin")).contains("spelling");
  }

  @Test
  void glossesTheDigestAndTheConcordanceWorkOverShardsAndShowNothingHidden() throws Exception {
    JsonNode read =
        company
            .read("docs/select", "q=volcano&qf=text_de&hl=true&clir.gloss=true&clir.digest=2")
            .json();
    assertThat(
            read.path("glosses")
                .path(read.at("/response/docs/0/id").asText())
                .at("/snippets/0/text")
                .asText())
        .containsIgnoringCase("volcano");
    assertThat(read.at("/digest/0/text").asText()).contains("Vulkan");
    company.addLesson();
    Reply uses = company.read("docs/concordance", "q=volcano&clir.from=en&to=de");
    assertThat(uses.json().at("/translations/0/count").asInt()).as(uses.body()).isOne();
    assertThat(uses.body()).contains("schläft").doesNotContain("Zorblatt");
    assertThat(company.read("docs/concordance", "q=volcano&clir.from=en&fq=lang:de").body())
        .doesNotContain("schläft");
    assertThat(Cli.succeed("doctor", "--url", company.url("docs"), "--user", Passwords.READER))
        .contains("may not read", "text_de is German");
  }

  @SeededTest
  void noResponseHoldsAWordOfAHiddenDocument(Random random) throws Exception {
    List<String> words =
        new ArrayList<>(
            List.of(
                "Zorblad",
                "Sorblatt",
                "Quenzilmer",
                "Kwenzilmar",
                "volcano",
                "bread",
                "sugar",
                "wall",
                "Vulkan",
                "Zucker",
                "panda",
                "-tea",
                "\"sugar wall\"",
                "without sugar"));
    List<String> starts =
        List.of(
            "clir.like=" + HIDDEN,
            "clir.like=" + VISIBLE,
            "clir.likeText=",
            "q=",
            "q=",
            "q=",
            "q=");
    List<String> searches = searches().toList();
    int answered = 0;
    for (int i = 0; i < 250; i++) {
      Collections.shuffle(words, random);
      String start = starts.get(random.nextInt(starts.size()));
      String request =
          start
              + (start.endsWith("=") ? String.join(" ", words.subList(0, 3)) : "")
              + random
                  .ints(5, 0, PARAMS.size())
                  .mapToObj(PARAMS::get)
                  .distinct()
                  .collect(Collectors.joining("&", "&", ""));
      Reply reply = company.read(searches.get(random.nextInt(searches.size())), request);
      assertThat(reply.status()).as(request + reply.body()).isIn(200, 400);
      assertThat(reply.unpacked())
          .as(request)
          .doesNotContainIgnoringCase("zorblatt", "quenzilmar", "vulkanbrot", "zuckermau");
      answered += reply.status() == 200 ? 1 : 0;
    }
    assertThat(answered).isGreaterThan(150);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/select", "/locked", "/bare", "/barelocked"})
  void aClientThatAsksAsACoordinatorLearnsNoMore(String handler) throws Exception {
    // The version, the record, six questions, and for each its kind and its texts.
    ByteArrayOutputStream questions = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(questions)) {
      out.write(
          ("\10\0\6"
                  + "\4\7text_de\2de\4zuck"
                  + "\4\7text_de\2de\10zorblatt"
                  + "\0\7text_de\5en-de\1\4brot\5bread"
                  + "\11\2id\6"
                  + HIDDEN
                  + "\11\2id\6"
                  + VISIBLE
                  + "\4\7text_de\2de\12quenzilmar")
              .getBytes(UTF_8));
    }
    String asked = "q=x&isShard=true&distrib=false&_clir_questions_=";
    assertThat(
            company
                .read(
                    "single" + handler,
                    asked + Base64.getUrlEncoder().encodeToString(questions.toByteArray()))
                .unpacked())
        .contains("zuck", "1001")
        .doesNotContainIgnoringCase("zorblatt", "quenzilmar", "vulkanbrot", "1005.");
    assertThat(company.read("single" + handler, asked + "AAAA").status()).isEqualTo(400);
    assertThat(
            company
                .read("single" + handler, "q=x&isShard=true&distrib=false&_clir_plans_=AAAA")
                .status())
        .isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q=volcano Windermear -tea&hl=true",
        "q=sugar water&pf=text_de text_en&qf=text_de text_en&mm=2",
        "q=train&clir.feedback=3",
        "clir.like=g1!en1&clir.like=g2!de2&clir.users=liked_by",
        "q=sea wind&clir.context=true",
        "q=sugar water zebra&mm=100%&clir.relax=true&qf=text_de",
        "fuse.q={!clir}museum&fuse.q={!clir qf=text_de}temple",
        "defType=edismax&q=tea Tee&qf=text_en text_de&bq={!clir}sugar",
        "q=tea&qf=text_de&bq={!clir}sugar&boost=sum(1,query($more))&more={!clir}water",
        "defType=lucene&q={!bool should=$a must=$b}&a={!clir}sugar&b=text_de:Wasser",
        "q=tea&qf=text_de&rq={!rerank reRankQuery=$again"
            + " reRankDocs=100}&again={!clir}sugar&sort=score desc",
        "q=tea&facet=true&facet.query={!clir}sugar&facet.field=lang",
        "json={query:{clir:{query:tea}},facet:{sweet:{type:query,q:'{!clir}sugar',facet:{by:{type:terms,field:lang,refine:true}}}}}",
        "q=tea&qf=text_de&group=true&group.field=group_s&group.ngroups=true&group.limit=2",
        "q=tea&cursorMark=*&rows=3",
        "q=+sugar +water +lang:de^0&qf=_spelling_&clir.langField=lang",
        "q=water volc&clir.prefix=true",
        "q=text_de:(+\"sugar\" +\"water\")&clir.fielded=true",
        "q=tea sugr&spellcheck=true&spellcheck.collate=true"
      })
  void twoShardsAndTwoCollectionsAnswerAsOneCore(String params) throws Exception {
    // Solr has no global statistics for groups, re-ranking or query(), nor for the shards of one
    // name in two collections, so those cases find only German.
    JsonNode expected = company.read("single/select", params).json();
    assertThat(expected.findValuesAsText("id")).isNotEmpty();
    for (String search : searches().toList()) {
      JsonNode actual = company.read(search, params).json();
      for (String part :
          List.of(
              "/response/numFound",
              "/response/docs",
              "/highlighting",
              "/clir",
              "/facet_counts",
              "/facets",
              "/nextCursorMark",
              "/spellcheck/collations")) {
        assertThat(comparable(actual.at(part)))
            .as(search + part)
            .isEqualTo(comparable(expected.at(part)));
      }
      if (search.startsWith("docs")) {
        assertThat(actual.path("grouped").findValuesAsText("id"))
            .isEqualTo(expected.path("grouped").findValuesAsText("id"));
      }
    }
  }

  /** Sums of floats differ in their last digits with the order of their terms. */
  private static String comparable(JsonNode part) {
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(part.toString())
        .replaceAll(
            number -> String.format(Locale.ROOT, "%.3f", Double.parseDouble(number.group())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q=tea&fq={!collapse field=group_s sort='id asc'}&expand=true&expand.sort=id asc",
        "q=*:*&fq={!clir}Windermear",
        "q=tea&fq={!tag=l}lang:en&facet=true&facet.field={!ex=l}lang"
      })
  void filtersGiveOneCoresResults(String params) throws Exception {
    JsonNode expected = company.read("single/select", params).json();
    for (String search : List.of("docs/select", "docs/bare")) {
      JsonNode actual = company.read(search, params).json();
      assertThat(actual.findValuesAsText("id"))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(expected.findValuesAsText("id"));
      assertThat(actual.path("facet_counts")).isEqualTo(expected.path("facet_counts"));
    }
  }

  @Test
  void aDeletionIsRefusedBeforeAnythingIsDeleted() throws Exception {
    SolrConnection admin = new SolrConnection(company.url("docs"), Passwords.ADMIN);
    for (String query :
        List.of("{!clir from=en qf=text_de}-volcano", "lang:de AND {!clir v=volcano}")) {
      assertThatThrownBy(() -> admin.update(Map.of("delete", Map.of("query", query))))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("cannot delete");
    }
    admin.update(Map.of("commit", Map.of()));
    assertThat(company.read("docs/select", "q=*:*").json().at("/response/numFound").asInt())
        .isEqualTo(64);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "docs|parallel(docs, compareArticles(from=en, to=de, batch=2000), workers=2, sort=\"source"
            + " asc\")",
        "both|compareArticles(from=en, to=de, batch=2000, same=group_s)",
        "both|compareArticles(from=en, to=de)"
      })
  void workersMatchWhatTheReaderMaySee(String collection, String comparing) throws Exception {
    JsonNode pairs =
        company.read(collection + "/stream", "expr=assignArticles(" + comparing + ")").json();
    assertThat(pairs.findValuesAsText("source"))
        .as(pairs.toString())
        .hasSize(32)
        .doesNotContain(HIDDEN)
        .isEqualTo(
            pairs.findValuesAsText("target").stream().map(id -> id.replace("de", "en")).toList());
  }

  @Test
  void eachFolderGetsOnlyItsOwnPacks() throws Exception {
    Cli.succeed(
        "pack",
        "deploy",
        "en-ja",
        "--url",
        company.url("apart"),
        "--packs",
        CompanyCluster.PACKS,
        "--user",
        Passwords.ADMIN);
    for (int node = 0; node < 2; node++) {
      assertThat(company.cluster.packsOf(node).resolveSibling("apart").toFile().list())
          .containsExactly("en-ja.pack");
    }
  }

  @Order(Integer.MAX_VALUE)
  @Test
  void aDeadShardCostsOnlyItsOwnHits() throws Exception {
    company.cluster.nodes.get(1).process().destroyForcibly();
    company.cluster.nodes.get(1).process().onExit().get();
    for (String handler : CompanyCluster.HANDLERS) {
      for (String params :
          List.of(
              "q=tea water",
              "q=tea water&clir.feedback=2",
              "fuse.q={!clir}tea water",
              "clir.like=g1!en1&clir.like=g2!en2&clir.like=g3!en3&clir.like=g4!en4&clir.likeText=tea")) {
        Reply reply = company.read("docs" + handler, params + "&shards.tolerant=true");
        assertThat(reply.ids()).as(params).isNotEmpty();
        assertThat(reply.json().at("/responseHeader/partialResults").asBoolean())
            .as(params)
            .isTrue();
      }
      assertThat(company.read("docs" + handler, "q=tea").status()).isGreaterThanOrEqualTo(500);
    }
  }
}
