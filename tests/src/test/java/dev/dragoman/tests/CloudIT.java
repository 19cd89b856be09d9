package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.io.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two nodes with two shards, beside a single core with the same documents. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(300)
class CloudIT {
  private static final Path FOLDER = Path.of("target/cloud").toAbsolutePath();
  private static final Path PACKS = FOLDER.resolve("packs");
  private static final Path DOCUMENTS = FOLDER.resolve("documents.jsonl");

  private static Cluster cluster;
  private static TestSolr single;
  private static String url;

  @BeforeAll
  static void start() throws IOException {
    IOUtils.rm(FOLDER);
    for (String pair : List.of("en-de", "en-zh")) {
      Cli.succeed(
          "pack",
          "build",
          pair,
          "--dictionary",
          SampleSolr.SAMPLE.resolve("glossary.tsv"),
          "--packs",
          PACKS);
    }
    writeDocuments();
    single = TestSolr.start(FOLDER.resolve("single"), PACKS, List.of());
    cluster = new Cluster(FOLDER);
    url = cluster.addNode().coreUrl();
    cluster.addNode();
    cluster.admin(
        "action=CREATE", "name=docs", "numShards=2", "collection.configName=multilingual");
    assertThat(
            Cli.succeed("pack", "deploy", "en-de", "en-zh", "--url", url, "--packs", PACKS).lines())
        .hasSize(4)
        .allMatch(line -> line.endsWith("verified"));
    Cli.succeed("index", "--url", url, DOCUMENTS);
    Cli.succeed("index", "--url", single.coreUrl(), DOCUMENTS);
  }

  /** Random articles in English and German, and single documents that only one shard can have. */
  private static void writeDocuments() throws IOException {
    List<String[]> words =
        Files.readAllLines(SampleSolr.SAMPLE.resolve("glossary.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    Random random = new Random(1);
    List<List<String>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < 60; i++) {
      List<String[]> chosen =
          random.ints(6 + random.nextInt(20), 0, words.size()).mapToObj(words::get).toList();
      for (int side = 0; side < 2; side++) {
        int column = side;
        String text =
            chosen.stream()
                .map(word -> word[column])
                .collect(Collectors.joining(" ", "", " " + (1000 + i) + "."));
        if (i % 5 != side) {
          sides
              .get(side)
              .add(
                  "{\"id\":\"%s%d\",\"lang\":\"%1$s\",\"text\":\"%s\"}"
                      .formatted(side == 0 ? "en" : "de", i, text));
        }
      }
    }
    sides.get(1).add("{\"id\":\"rare1\",\"lang\":\"de\",\"text\":\"Katastrophe am Wasserturm\"}");
    sides.get(1).add("{\"id\":\"rare4\",\"lang\":\"de\",\"text\":\"Eine katastrophale Mauer\"}");
    Files.write(FOLDER.resolve("en.jsonl"), sides.get(0));
    Files.write(FOLDER.resolve("de.jsonl"), sides.get(1));
    Files.write(
        DOCUMENTS,
        Stream.of(
                sides.get(0),
                sides.get(1),
                List.of("{\"id\":\"zh\",\"lang\":\"zh\",\"text\":\"火山和熊猫\"}"))
            .flatMap(List::stream)
            .toList());
  }

  @AfterAll
  static void stop() throws IOException {
    IOUtils.close(single, cluster);
  }

  private static JsonNode select(String core, String params) throws IOException {
    return new SolrConnection(core)
        .select(
            new Params()
                .set("defType", "clir")
                .set("fl", "id,score")
                .set("sort", "score desc, id asc")
                .set("hl", true)
                .override(List.of(params.split("&"))));
  }

  @Order(1)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "q=volcano panda", "q=catastrophe tower&qf=text_de",
            "q=cathedral sea sugar&clir.context=true", "q=tea +water -bread \"green tea\" lang:de",
        "q=train&clir.feedback=3", "clir.like=de7&clir.like=en8", "q=wind&clir.relevant=de3",
            "fuse.q={!clir}museum&fuse.q={!clir qf=text_de}temple&fuse.method=combsum",
        "q=Vulkan&clir.from=de&qf=text_zh"
      })
  void aClusterAnswersAsOneCoreDoes(String params) throws IOException {
    JsonNode expected = select(single.coreUrl(), params);
    assertThat(expected.at("/response/docs")).isNotEmpty();
    for (TestSolr node : cluster.nodes) {
      JsonNode actual = select(node.coreUrl(), params);
      for (String part :
          List.of("/response/numFound", "/response/docs", "/highlighting", "/clir")) {
        assertThat(actual.at(part)).as(part).isEqualTo(expected.at(part));
      }
    }
  }

  @Order(1)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "q=volcano panda",
        "q=catastrophe tower&qf=text_de",
        "q=\"green tea\" -bread vulcanoe"
      })
  void aQueryCostsOneRoundMoreThanWithEdismax(String params) throws IOException {
    long usual = rounds(url, "q=Vulkan&defType=edismax&qf=text_de");
    // One shard has no Chinese, so its node must ask again if no qf names the fields.
    assertThat(List.of(rounds(url, params), rounds(cluster.nodes.get(1).coreUrl(), params)))
        .containsExactlyInAnyOrder(usual + 1, usual + (params.contains("qf=") ? 1 : 2));
  }

  private static long rounds(String core, String params) throws IOException {
    long before = shardRequests();
    assertThat(select(core, params + "&rows=0").at("/response/numFound").asInt()).isPositive();
    return shardRequests() - before;
  }

  /** How many requests the first node's shard has had from coordinators. */
  private static long shardRequests() throws IOException {
    String name = "QUERY./select[shard].requests";
    return new SolrConnection(cluster.nodes.get(0).url() + "/admin")
        .request("/metrics", new Params().set("prefix", name))
        .findValue(name)
        .asLong();
  }

  @Order(2)
  @Test
  void articlesAreMatchedAsByTheLocalJob() throws IOException {
    String local =
        Cli.succeed(
            "align",
            "articles",
            "en-de",
            FOLDER.resolve("en.jsonl"),
            FOLDER.resolve("de.jsonl"),
            "--packs",
            PACKS,
            "--state",
            FOLDER.resolve("state"));
    assertThat(local.lines().count()).isGreaterThan(10);
    assertThat(
            Cli.succeed(
                "align", "articles", "en-de", "--url", url, "--packs", FOLDER.resolve("none")))
        .isEqualTo(local);
    JsonNode tuples =
        new SolrConnection(url)
            .request(
                "/stream",
                new Params()
                    .set(
                        "expr",
                        "assignArticles(parallel(docs, compareArticles(from=en, to=de), workers=2,"
                            + " sort=\"source asc\"))"));
    assertThat(tuples.findValuesAsText("source"))
        .isEqualTo(local.lines().map(line -> line.split("\t")[0]).toList());
    String first = local.split("\t")[0];
    assertThat(
            new SolrConnection(url)
                .request("/counterparts", new Params().set("id", first))
                .at("/counterparts/0/id")
                .asText())
        .isEqualTo(first.replace("en", "de"));
  }

  private interface Change {
    void make() throws Exception;
  }

  /** Queries the first node for as long as the change takes, and fails if any query does. */
  private static void underLoad(Change change) throws Exception {
    AtomicBoolean done = new AtomicBoolean();
    FutureTask<Integer> load =
        new FutureTask<>(
            () -> {
              int count = 0;
              for (; !done.get() || count < 20; count++) {
                assertThat(select(url, "q=volcano&qf=text_de").at("/response/numFound").asInt())
                    .isPositive();
              }
              return count;
            });
    new Thread(load).start();
    try {
      change.make();
    } finally {
      done.set(true);
    }
    assertThat(load.get()).isPositive();
  }

  @Order(3)
  @Test
  void aPackIsReplacedUnderLoadAndABadOneIsRefused() throws Exception {
    Path glossary = Files.writeString(FOLDER.resolve("new.csv"), "volcano,Katastrophe\n");
    Cli.succeed("pack", "build", "en-de", "--dictionary", glossary, "--packs", PACKS);
    underLoad(() -> Cli.succeed("pack", "deploy", "en-de", "--url", url, "--packs", PACKS));
    Path bad = Files.write(FOLDER.resolve("bad"), new byte[1000]);
    Params upload = new Params().set("name", "en-de.pack").set("sha256", Digests.sha256(bad));

    assertThatThrownBy(() -> new SolrConnection(url).upload("/packs/upload", upload, bad))
        .hasMessageContaining("en-de.pack cannot be used");
    assertThatThrownBy(() -> new SolrConnection(url).upload("/packs/upload", upload, glossary))
        .hasMessageContaining("did not arrive whole");
    for (TestSolr node : cluster.nodes) {
      assertThat(
              select(node.coreUrl(), "q=volcano&qf=text_de")
                  .path("response")
                  .findValuesAsText("id"))
          .startsWith("rare1");
      Path maps = Path.of("/proc/" + node.process().pid() + "/maps");
      if (Files.exists(maps)) {
        assertThat(Files.readAllLines(maps))
            .filteredOn(line -> line.contains("en-de.pack"))
            .hasSize(1);
      }
    }
  }

  @Order(4)
  @Test
  void aLargePackReachesEveryNodeAndALateOneWhichThenTakesOver() throws Exception {
    Cli.succeed(
        "pack", "build", "en-fi", "--dictionary", FOLDER.resolve("new.csv"), "--packs", PACKS);
    Path large = LargePack.write(PACKS.resolve("en-fi.pack"), 300_000_000);
    Cli.succeed("pack", "deploy", "en-fi", "--url", url, "--packs", PACKS);
    TestSolr late = cluster.addNode();
    for (String shard : List.of("shard1", "shard2")) {
      cluster.admin(
          "action=ADDREPLICA",
          "collection=docs",
          "shard=" + shard,
          "node=" + Cluster.nodeName(late));
    }
    for (Path packs : List.of(cluster.packsOf(0), cluster.packsOf(1), cluster.packsOf(2))) {
      Cluster.eventually(
          () -> assertThat(Files.mismatch(large, packs.resolve("en-fi.pack"))).isEqualTo(-1));
    }
    underLoad(
        () -> {
          cluster.nodes.get(1).process().destroyForcibly();
          cluster.nodes.get(1).process().onExit().get();
        });
  }
}
