package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The one jar on older Solrs: on the oldest, or with {@code -Pevery-solr} on each. */
@Timeout(240)
class OtherSolrsIT {
  private static final Path BUILT = Path.of(System.getProperty("dragoman.installation"));

  static Stream<String> versions() {
    return Stream.of(Cli.CHECKOUT.resolve("tests/solr").toFile().list())
        .filter(version -> Files.exists(jarsOf(version)))
        .sorted();
  }

  private static Path jarsOf(String version) {
    return Cli.CHECKOUT.resolve("tests/solr/" + version + "/target/dependency");
  }

  @ParameterizedTest
  @MethodSource("versions")
  void hasAllThatThePluginCalls(String version) throws IOException {
    assertThat(Linkage.missing(BUILT.resolve("plugin/dragoman-solr.jar"), jarsOf(version)))
        .filteredOn(use -> !use.matches(Linkage.NEVER_RUN))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void searchesOnTwoShards(String version) throws IOException {
    Path folder = Path.of("target/other-solr").toAbsolutePath();
    IOUtils.rm(folder);
    Path installation = folder.resolve("installation");
    FileUtils.copyDirectory(jarsOf(version).toFile(), installation.resolve("server").toFile());
    FileUtils.copyFileToDirectory(
        BUILT.resolve("lib/dragoman-cli-0.1.0.jar").toFile(),
        installation.resolve("server").toFile());
    for (String part : List.of("plugin", "configsets")) {
      FileUtils.copyDirectory(BUILT.resolve(part).toFile(), installation.resolve(part).toFile());
    }
    try (Cluster cluster = new Cluster(folder, installation, List.of())) {
      TestSolr node = cluster.addNode();
      String url = node.coreUrl();
      assertThat(
              new SolrConnection(node.url() + "/admin")
                  .request("/info/system", new Params())
                  .at("/lucene/solr-spec-version")
                  .asText())
          .isEqualTo(version);
      cluster.admin(
          "action=CREATE", "name=docs", "numShards=2", "collection.configName=multilingual");
      Cli.succeed(
          "pack",
          "deploy",
          "en-de",
          "en-ja",
          "en-zh",
          "--url",
          url,
          "--packs",
          Cli.samplePacks(folder.resolve("packs")));
      Cli.succeed("index", "--url", url, SampleSolr.SAMPLE.resolve("documents.jsonl"));
      assertThat(
              Cli.succeed(
                  "search",
                  "--url",
                  url,
                  "--param",
                  "minExactCount=1",
                  "--param",
                  "timeAllowed=60000",
                  "cathedral volcano"))
          .contains("[Kathedrale]", "[火山]", "[大教堂]");
      for (String param :
          List.of("clir.feedback=1", "pf=text_zh", "fuse.q={!clir v=$q}", "debugQuery=true")) {
        assertThat(Cli.succeed("search", "--url", url, "--param", param, "\"bamboo\" panda -sugar"))
            .contains("zh-panda");
      }
      assertThat(
              new SolrConnection(url)
                  .request("/counterparts", new Params().set("id", "de-tee").set("threshold", 0))
                  .path("counterparts"))
          .isNotEmpty();
    }
  }
}
