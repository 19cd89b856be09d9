package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.seeds.SeededTest;
import dev.dragoman.translation.LanguagePair;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Filters as requests and handlers really give them, on one core's worth of documents in one shard
 * and in two. Only hidden documents, and the lessons that were learned from them, say "Zorblatt".
 */
@Timeout(600)
class HiddenTextIT {
  private static final Path FOLDER = Path.of("target/hidden-text").toAbsolutePath();
  private static final int VISIBLE_UNITS = 25;
  private static final List<String> REFERENCES =
      List.of(
          "group.deny",
          "stats.deny",
          "hl.deny",
          "facet.deny",
          "expand.deny",
          "fuse.deny",
          "deny",
          "spellcheck.q",
          "mlt.q");

  /** The configsets, by what their /select has besides the usual. */
  private static final Map<String, String> SELECTS =
      Map.of(
          "open",
          "",
          "capped",
          "<lst name='invariants'><str name='rows'>10</str><str"
              + " name='defType'>clir</str></lst>",
          "locked",
          "<lst name='invariants'><str name='fq'>-acl_s:nobody</str><str"
              + " name='defType'>edismax</str></lst>",
          "late",
          "<lst name='invariants'><str name='timeAllowed'>0</str></lst>",
          "clashing",
          "<lst name='appends'><str name='fq'>-id:hidden-unit</str></lst><lst"
              + " name='invariants'><str name='deny'>acl_s:nobody</str></lst>",
          "guarded",
          "<lst name='appends'><str name='fq'>{!bool must=*:*"
              + " must_not=$group.deny}</str></lst><lst name='invariants'><str"
              + " name='group.deny'>acl_s:board</str></lst>");

  private static Cluster cluster;

  @BeforeAll
  static void start() throws Exception {
    IOUtils.rm(FOLDER);
    cluster = new Cluster(FOLDER);
    Cli.samplePacks(cluster.packsOf(0));
    Cli.succeed(
        "pack",
        "build",
        "en-fr",
        "--packs",
        cluster.packsOf(0),
        "--dictionary",
        Files.writeString(
            FOLDER.resolve("fr.tsv"), "volcano\tvolcan\ntower\ttour\nhorse\tcheval\n"));
    cluster.addNode();
    for (Map.Entry<String, String> select : SELECTS.entrySet()) {
      create(
          select.getKey(),
          select.getKey().equals("open") ? 1 : 2,
          select.getValue(),
          "<field name='secret_de' type='text_de' stored='false'/>");
      solr(select.getKey()).update(documents(), new Params().set("commit", true));
    }
    new Lesson(
            LanguagePair.parse("en-de"),
            "site",
            "0",
            List.of(
                new Lesson.Pair("The volcano sleeps.", "Der Vulkan schläft.", 1, "en", "de"),
                new Lesson.Pair(
                    "The Zorblatt volcano smokes.", "Der Vulkan raucht.", 1, "hidden-en", "de"),
                new Lesson.Pair(
                    "The volcano wakes.", "Der Vulkan Zorblatt erwacht.", 1, "en", "hidden-de"),
                new Lesson.Pair(
                    "The volcano wakes.", "Zorblatt, der Vulkan, ist gestrichen.", 1, "en", "de"),
                new Lesson.Pair(
                    "Zorblatt struck this volcano out.", "Der Vulkan bebt.", 1, "en", "de")))
        .write(cluster.packsOf(0).resolve("en-de.learned/lesson-1.jsonl"));
  }

  private static void create(String name, int shards, String select, String fields)
      throws Exception {
    Path conf = Cli.CHECKOUT.resolve("configsets/multilingual/conf");
    cluster.put(
        "/configs/" + name + "/managed-schema.xml",
        Files.readString(conf.resolve("managed-schema.xml"))
            .replace("</schema>", fields + "</schema>")
            .getBytes(UTF_8));
    cluster.put(
        "/configs/" + name + "/solrconfig.xml",
        Files.readString(conf.resolve("solrconfig.xml"))
            .replace("<arr name=\"first-components\">", select + "<arr name=\"first-components\">")
            .getBytes(UTF_8));
    cluster.admin(
        "action=CREATE", "name=" + name, "numShards=" + shards, "collection.configName=" + name);
  }

  private static List<Map<String, Object>> documents() {
    List<Map<String, Object>> documents =
        new ArrayList<>(
            List.of(
                Map.of(
                    "id",
                    "en",
                    "lang",
                    "en",
                    "text",
                    "The volcano sleeps. The volcano wakes. It is 1815."),
                Map.of(
                    "id",
                    "de",
                    "lang",
                    "de",
                    "text",
                    "Der Vulkan schläft. Der Vulkan raucht. Der Vulkan bebt. Der Vulkan ruht. Es"
                        + " ist 1815.",
                    "secret_de",
                    "Mauerwerk"),
                Map.of(
                    "id",
                    "hidden-en",
                    "lang",
                    "en",
                    "acl_s",
                    "board",
                    "text",
                    "The Zorblatt volcano smokes. Zorblatt is 1920."),
                Map.of(
                    "id",
                    "hidden-de",
                    "lang",
                    "de",
                    "acl_s",
                    "board",
                    "text",
                    "Der Vulkan Zorblatt erwacht. Zorblatt ist 1920.",
                    "secret_de",
                    "Zorblatt"),
                Map.of(
                    "id",
                    "hidden-unit",
                    "memory_b",
                    true,
                    "acl_s",
                    "board",
                    "text_de",
                    "Der Vulkan ruht.",
                    "text_en",
                    "The volcano Zorblatt rests.")));
    for (int i = 0; i < VISIBLE_UNITS; i++) {
      documents.add(
          Map.of(
              "id",
              "unit" + i,
              "memory_b",
              true,
              "text_en",
              "The tower " + i + " stands.",
              "text_de",
              "Der Turm " + i + " steht."));
    }
    return documents;
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  private static String url(String path) {
    return cluster.nodes.get(0).url() + "/" + path;
  }

  private static SolrConnection solr(String collection) {
    return new SolrConnection(url(collection));
  }

  private static Reply ask(String path, String params) throws Exception {
    return Reply.to(url(path), null, List.of(params.split("&")));
  }

  private static final List<List<String>> REQUESTS =
      List.of(
          List.of("select", "defType=clir&clir.from=en&qf=text_de&q=volcano&clir.gloss=true"),
          List.of(
              "select",
              "defType=clir&clir.from=en&qf=text_de&q=volcano&clir.gloss=true&hl=true&hl.snippets=5"),
          List.of("select", "defType=clir&clir.from=en&qf=text_de&q=volcano&clir.digest=9"),
          List.of("select", "defType=clir&clir.from=en&q=volcano&clir.feedback=5&fl=id"),
          List.of("spell", "q=text_de:Vulkan OR text_en:volcano&fl=id,text&rows=50"),
          List.of(
              "spell",
              "q=Zorblatz"
                  + " Vulkann&clir.from=de&qf=text_de&rows=0&echoParams=none&spellcheck.collate=false"),
          List.of("concordance", "q=volcano&clir.from=en&to=de"),
          List.of("concordance", "q=Der Vulkan ruht.&clir.from=de&to=en"),
          List.of("counterparts", "text=The volcano wakes. It is 1920.&clir.from=en&threshold=0"));

  @Test
  void withoutAFilterEachRequestWouldShowIt() throws Exception {
    for (List<String> request : REQUESTS) {
      assertThat(ask("open/" + request.get(0), request.get(1)).body())
          .as("%s", request)
          .containsIgnoringCase("zorblatt");
    }
  }

  @SeededTest
  void noRouteShowsWhatAnyKindOfFilterHides(Random random) throws Exception {
    for (int i = 0; i < 60; i++) {
      List<String> request = REQUESTS.get(random.nextInt(REQUESTS.size()));
      String name = REFERENCES.get(random.nextInt(REFERENCES.size()));
      String deny = "&" + name + "=acl_s:board";
      List<String> filters =
          List.of(
              "fq=-acl_s:board",
              "fq={!bool must=*:* must_not=$" + name + "}" + deny,
              "fq={!frange l=0 u=0}exists(query($" + name + "))" + deny,
              "fq={!bool must=*:* must_not=$'q.alt'}&q.alt=acl_s:board",
              "fq={!bool must=*:* must_not=$deny}&deny={!terms f=acl_s}board,a=$q",
              "fq={!tag=t}-acl_s:board&facet=true&facet.field={!ex=t}lang",
              "json.filter='-acl_s:board'",
              "json={filter:{bool:{must:'*:*',must_not:'acl_s:board'}}}",
              "json={params:{fq:'-acl_s:board'}}",
              "json={filter:'{!bool must=*:* must_not=$"
                  + name
                  + "}',params:{'"
                  + name
                  + "':'acl_s:board'}}");
      // An invariant fq takes the place of a searcher's, but only on that handler.
      String collection =
          List.of("open", "capped", "guarded", "locked")
              .get(random.nextInt(request.get(0).equals("select") ? 3 : 4));
      String params =
          request.get(1)
              + (collection.equals("guarded")
                  ? ""
                  : "&" + filters.get(random.nextInt(filters.size())));
      Reply reply = ask(collection + "/" + request.get(0), params);
      assertThat(reply.json().toString())
          .as(collection + " " + params)
          .doesNotContainIgnoringCase("zorblatt")
          .containsIgnoringCase("vulkan");
    }
  }

  @Test
  void theCallersFiltersAndThoseOfSelectBothHoldWithTheirOwnParameters() throws Exception {
    assertThat(
            ask(
                    "clashing/concordance",
                    "q=volcano&clir.from=en&to=de&fq={!bool must=*:*"
                        + " must_not=$deny}&deny=id:hidden-en id:hidden-de")
                .body())
        .contains("schläft")
        .doesNotContain("Zorblatt");
  }

  @Test
  void aJsonBodyFiltersToo() throws Exception {
    String body =
        "{\"filter\":\"-acl_s:board\",\"params\":{\"q\":\"volcano\",\"to\":\"de\",\"clir.from\":\"en\"}}";
    assertThat(
            Reply.to(
                    "POST", url("open/concordance"), null, "application/json", body.getBytes(UTF_8))
                .body())
        .contains("schläft")
        .doesNotContain("Zorblatt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compareArticles(from=en,to=de)",
        "parallel(capped,compareArticles(from=en,to=de),workers=2,sort=\"source asc\")"
      })
  void workersObeyTheAskersFilters(String stream) throws Exception {
    assertThat(ask("capped/stream", "expr=" + stream).json().findValuesAsText("source"))
        .contains("en", "hidden-en");
    for (String filter :
        List.of(
            "fq={!bool must=*:* must_not=$group.deny}&group.deny=acl_s:board",
            "json.filter='-acl_s:board'")) {
      assertThat(ask("capped/stream", "expr=" + stream + "&" + filter).body())
          .contains("\"en\"")
          .doesNotContain("hidden");
    }
  }

  @Test
  void aSentenceThatWasRemovedFromItsPageIsNotShown() throws Exception {
    assertThat(ask("open/concordance", "q=volcano&clir.from=en&to=de&rows=50").body())
        .contains("schläft")
        .doesNotContain("gestrichen", "struck");
  }

  @ParameterizedTest
  @ValueSource(strings = {"open", "capped", "locked"})
  void invariantsCostTheConcordanceNoExample(String collection) throws Exception {
    assertThat(
            ask(collection + "/concordance", "q=tower&clir.from=en&to=de")
                .json()
                .at("/translations/0/count")
                .asInt())
        .isEqualTo(VISIBLE_UNITS);
  }

  @Test
  void theDoctorAndTheAuditPrintNoWordOfAHiddenDocument() {
    assertThat(auditOfTerms("open")).containsIgnoringCase("zorblatt");
    assertThat(auditOfTerms("guarded")).doesNotContainIgnoringCase("zorblatt");
    assertThat(Cli.run("doctor", "--url", url("guarded")).out())
        .contains("secret_de")
        .doesNotContainIgnoringCase("zorblatt");
  }

  private static String auditOfTerms(String collection) {
    return Cli.succeed(
        "audit",
        "--url",
        url(collection),
        "--param",
        "qf=text_de",
        "--rate",
        1000,
        "--packs",
        FOLDER.resolve("none"));
  }

  @Test
  void aSiteIsReadWholeOrNotAtAll() {
    for (String command : List.of("learn en-de --no-public", "align articles en-de")) {
      Cli result =
          Cli.run(
              (Object[])
                  (command + " --packs " + FOLDER.resolve("learned") + " --url " + url("late"))
                      .split(" "));
      assertThat(result.status()).isOne();
      assertThat(result.err()).contains("partialResults", "timeAllowed");
    }
  }

  @Test
  void eachCollectionOfAnAliasIsSearchedInItsOwnLanguage() throws Exception {
    Map<String, List<String>> texts =
        Map.of(
            "en",
            List.of("The towers of the town", "A horse"),
            "de",
            List.of("Die Türme der Stadt", "Ein Vulkan"),
            "fr",
            List.of("Les tours de la ville", "Des chevaux"));
    for (Map.Entry<String, List<String>> own : texts.entrySet()) {
      String code = own.getKey();
      create(
          "site_" + code,
          code.equals("fr") ? 2 : 1,
          "",
          "<field name='content' type='text_" + code + "'/>");
      solr("site_" + code)
          .update(
              IntStream.range(0, 2)
                  .mapToObj(i -> Map.of("id", code + i, "content", own.getValue().get(i)))
                  .toList(),
              new Params().set("commit", true));
    }
    cluster.admin("action=CREATEALIAS", "name=sites", "collections=site_en,site_de,site_fr");
    String request = "defType=clir&clir.from=en&qf=content&q=tower&fl=id,score&clir.gloss=true";
    for (Reply reply :
        List.of(
            ask("sites/select", request),
            ask("site_de/select", request + "&collection=site_fr,site_de,site_en"))) {
      assertThat(reply.ids()).containsExactlyInAnyOrder("en0", "de0", "fr0");
      JsonNode response = reply.json();
      assertThat(response.at("/clir/words/0/translations").findValuesAsText("text"))
          .contains("Turm", "tour");
      assertThat(response.at("/glosses/fr0/snippets/0/text").asText()).contains("tower");
      assertThat(OwnCore.hits(response).get("fr0"))
          .isCloseTo(OwnCore.hits(response).get("de0"), Assertions.withinPercentage(30));
    }
    assertThat(ask("sites/select", "defType=clir&qf=content&clir.like=de0").status())
        .isEqualTo(200);
    assertThat(
            ask("sites/counterparts", "text=The towers&clir.from=en&qf=content&to=fr&threshold=0")
                .json()
                .findValuesAsText("id"))
        .contains("fr0");
    assertThat(ask("site_de/select", request + "&collection=site_fr").ids()).containsExactly("fr0");
  }
}
