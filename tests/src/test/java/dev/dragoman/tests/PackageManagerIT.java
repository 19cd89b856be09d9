package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Installs the plugin with {@code bin/solr package}. */
@Timeout(240)
@EnabledIfSystemProperty(named = "dragoman.distribution", matches = ".+")
class PackageManagerIT {
  private static final Distribution SOLR = Distribution.CURRENT;

  @Test
  void thePackageManagerInstallsAllPartsFromASignedRepository() throws Exception {
    Path folder = DistributionIT.fresh("package");
    Path repository = repositoryIn(folder);
    HttpServer files = serve(repository);
    // An installation with no plugin, whose configset is somebody else's.
    DistributionIT.writeCore(folder.resolve("bare/configsets/multilingual"), "");
    try (Cluster cluster =
        new Cluster(
            folder,
            folder.resolve("bare"),
            List.of("-Denable.packages=true", "-Dsolr.packages.enabled=true"))) {
      TestSolr node = cluster.addNode();
      String server = node.url().replaceFirst("/solr$", "");
      cluster.admin(
          "action=CREATE", "name=docs", "numShards=2", "collection.configName=multilingual");
      new SolrConnection(node.coreUrl())
          .update(
              List.of(Map.of("id", "a", "plain_de", "Vulkan")), new Params().set("commit", true));
      SOLR.run(
          "package",
          "add-repo",
          "dragoman",
          "http://127.0.0.1:" + files.getAddress().getPort(),
          "--solr-url",
          server);
      SOLR.run("package", "install", "dragoman", "--solr-url", server);
      assertThat(Cli.run("doctor", "--url", node.coreUrl()).out())
          .contains("\"dragoman:dev.dragoman.solr.CrossLanguageQParserPlugin\"");
      assertThat(
              SOLR.run(
                  "package",
                  "deploy",
                  "dragoman",
                  "--collections",
                  "docs",
                  "-y",
                  "--solr-url",
                  server))
          .contains("successful");
      assertThat(Cli.run("doctor", "--url", node.coreUrl(), "--fix").out())
          .doesNotContain("add-requesthandler", "is not registered", "does not have");
      Cli.succeed(
          "pack",
          "deploy",
          "en-de",
          "--url",
          node.coreUrl(),
          "--packs",
          Cli.samplePacks(folder.resolve("packs")));
      assertThat(
              Reply.to(
                      node.coreUrl() + "/select",
                      null,
                      List.of(
                          "defType=clir",
                          "clir.from=en",
                          "qf=plain_de",
                          "q=volcano",
                          "clir.gloss=true"))
                  .json()
                  .at("/glosses/a")
                  .toString())
          .containsIgnoringCase("volcano");

      for (File file : repository.resolve("configset").toFile().listFiles()) {
        cluster.put("/configs/packaged/" + file.getName(), Files.readAllBytes(file.toPath()));
      }
      cluster.admin("action=CREATE", "name=fresh", "numShards=1", "collection.configName=packaged");
      Cli.succeed(
          "index", "--url", node.url() + "/fresh", SampleSolr.SAMPLE.resolve("documents.jsonl"));
      assertThat(Cli.succeed("search", "--url", node.url() + "/fresh", "cathedral"))
          .contains("de-dom");
    } finally {
      files.stop(0);
    }
  }

  /** Runs what the build runs for {@code -Ddragoman.key}. */
  private static Path repositoryIn(Path folder) throws Exception {
    Path key =
        Files.writeString(
            folder.resolve("key.pem"),
            "-----BEGIN PRIVATE KEY-----\n"
                + Base64.getMimeEncoder()
                    .encodeToString(
                        KeyPairGenerator.getInstance("RSA")
                            .generateKeyPair()
                            .getPrivate()
                            .getEncoded())
                + "\n-----END PRIVATE KEY-----\n");
    assertThat(
            new ProcessBuilder(
                    Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java"),
                            Cli.CHECKOUT.resolve(
                                "solr-plugin/src/build/java/dev/dragoman/build/Repository.java"),
                            key,
                            Distribution.pluginFor(SOLR.major()),
                            "0.1.0",
                            Cli.CHECKOUT.resolve("configsets/multilingual/conf"),
                            folder.resolve("repository"))
                        .map(Object::toString)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("repository.log").toFile())
                .start()
                .waitFor())
        .isZero();
    return folder.resolve("repository");
  }

  private static HttpServer serve(Path repository) throws IOException {
    HttpServer files =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    files.createContext(
        "/",
        exchange -> {
          byte[] bytes =
              Files.readAllBytes(
                  repository.resolve(Path.of(exchange.getRequestURI().getPath()).getFileName()));
          exchange.sendResponseHeaders(200, bytes.length);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(bytes);
          }
        });
    files.start();
    return files;
  }
}
