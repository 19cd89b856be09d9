package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A Solr as people download it, with the build of the plugin that is for it. */
record Distribution(Path root, int major) {
  /** The one that this run of the tests is on; null for the server that {@code serve} assembles. */
  static final Distribution CURRENT =
      System.getProperty("dragoman.distribution") == null
          ? null
          : new Distribution(
              Path.of(System.getProperty("dragoman.distribution")),
              Integer.getInteger("dragoman.major"));

  static Path pluginFor(int major) {
    return Cli.CHECKOUT.resolve(
        (major == 9 ? "solr-plugin" : "solr10/plugin") + "/target/dragoman-solr.jar");
  }

  static boolean isSolr10() {
    return CURRENT != null && CURRENT.major == 10;
  }

  /** A call of {@code bin/solr}. Solr 10 gets the Java of {@code JAVA21_HOME}, if that is set. */
  ProcessBuilder command(List<String> arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(root.resolve("bin/solr").toString()), arguments.stream())
                .toList());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SOLR_") || name.equals("ZK_HOST"));
    String own = System.getProperty("java.home");
    builder
        .environment()
        .put("SOLR_JAVA_HOME", major == 9 ? own : System.getenv().getOrDefault("JAVA21_HOME", own));
    return builder.redirectErrorStream(true);
  }

  /** Runs a tool of {@code bin/solr} that must succeed, and returns what it said. */
  String run(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder builder = command(List.of(arguments));
    builder.environment().put("SOLR_TOOL_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
