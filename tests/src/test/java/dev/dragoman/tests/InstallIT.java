package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Installs from the two archives, as someone without the checkout would. */
@Timeout(240)
class InstallIT {
  private static final Path FOLDER = Path.of("target/install").toAbsolutePath();
  private static final Path COMMAND = FOLDER.resolve("dragoman-0.1.0");
  private static final Path PLUGIN = FOLDER.resolve("plugin");

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    IOUtils.rm(FOLDER);
    Files.createDirectories(FOLDER);
    run("tar", "xzf", Cli.CHECKOUT.resolve("cli/target/dragoman-0.1.0.tar.gz"));
    new Expander()
        .expand(
            Cli.CHECKOUT.resolve("solr-plugin/target/dragoman-solr-0.1.0.zip"),
            Files.createDirectory(PLUGIN));
  }

  private static String run(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(FOLDER.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static Path homeWithPacks(String name) {
    Cli.samplePacks(FOLDER.resolve(name + "/packs"));
    return FOLDER.resolve(name);
  }

  @Test
  void thePluginHasItsNoticesAndOnlyItsOwnPackages() throws IOException {
    assertThat(PLUGIN.toFile().list())
        .containsExactlyInAnyOrder("lib", "configsets", "manifest.json", "LICENSE", "NOTICE");
    try (ZipFile jar = new ZipFile(PLUGIN.resolve("lib/dragoman-solr.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("dev/dragoman/"));
      assertThat(jar.getEntry("manifest.json")).isNotNull();
    }
  }

  @Test
  void theCommandRunsSolrUnderASecurityManagerAndWithPasswords() throws Exception {
    Path home = homeWithPacks("secure");
    Files.writeString(home.resolve("security.json"), Passwords.securityJson());
    List<String> options = Passwords.securityManager(COMMAND);
    try (LocalSolr solr = LocalSolr.start(COMMAND, home, 0, home.resolve("packs"), options)) {
      Path launcher = COMMAND.resolve("bin/dragoman");
      run(
          launcher,
          "index",
          "--url",
          solr.coreUrl(),
          "--user",
          "admin:secret",
          SampleSolr.SAMPLE.resolve("documents.jsonl"));
      assertThat(
              run(
                  launcher,
                  "search",
                  "--url",
                  solr.coreUrl(),
                  "--user",
                  "reader:secret",
                  "volcano"))
          .contains("ja-fuji");
      assertThat(Cli.run("search", "--url", solr.coreUrl(), "volcano").err()).contains("--user");
      SolrConnection reader = new SolrConnection(solr.coreUrl(), "reader:secret");
      assertThat(
              reader
                  .request("/counterparts", new Params().set("id", "de-tee").set("threshold", 0))
                  .path("counterparts"))
          .isNotEmpty();
      assertThat(reader.request("/packs", new Params()).path("packs")).hasSize(3);
      Path packs = homeWithPacks("other").resolve("packs");
      Function<String, Object[]> deployAs =
          user ->
              new Object[] {
                "pack", "deploy", "en-de", "--url", solr.coreUrl(), "--packs", packs, "--user", user
              };
      assertThat(Cli.run(deployAs.apply("reader:secret")).err()).contains("refused");
      assertThat(Cli.succeed(deployAs.apply("admin:secret"))).contains("verified");
      assertThat(home.resolve("logs/solr.log")).content().doesNotContain("SolrCloud mode");
    }
  }
}
