package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.server.LocalSolr;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A Solr node on loopback: a {@link Distribution} started by {@code bin/solr} if the run names one,
 * and else the command's own server.
 *
 * @param url its address, which ends in {@code /solr}
 */
record TestSolr(String url, ProcessHandle process, Runnable stop) implements Closeable {
  private static final Path BUILT = Path.of(System.getProperty("dragoman.installation"));

  /** Without options for ZooKeeper, the home gets the core {@code docs}. */
  static TestSolr start(Path installation, Path home, Path packs, List<String> options)
      throws IOException {
    if (Distribution.CURRENT == null) {
      LocalSolr solr = LocalSolr.start(installation, home, 0, packs, options);
      return new TestSolr(solr.url(), solr.process(), solr::close);
    }
    if (installation.equals(BUILT)) {
      install(home, Distribution.CURRENT.major());
    }
    if (options.stream().noneMatch(option -> option.startsWith("-Dzk"))) {
      Files.writeString(
          Files.createDirectories(home.resolve("docs")).resolve("core.properties"),
          "configSet=multilingual");
    }
    return startDistribution(
        home,
        Stream.concat(options.stream(), Stream.of("-Ddragoman.packs=" + packs.toAbsolutePath()))
            .toList());
  }

  static TestSolr start(Path home, Path packs, List<String> options) throws IOException {
    return start(BUILT, home, packs, options);
  }

  /** Puts a plugin, and what the home lacks of the configset, into a Solr home. */
  static void install(Path home, int major) throws IOException {
    FileUtils.copyFileToDirectory(
        Distribution.pluginFor(major).toFile(), home.resolve("lib").toFile());
    Path conf = Files.createDirectories(home.resolve("configsets/multilingual/conf"));
    for (File file : Cli.CHECKOUT.resolve("configsets/multilingual/conf").toFile().listFiles()) {
      if (!Files.exists(conf.resolve(file.getName()))) {
        FileUtils.copyFileToDirectory(file, conf.toFile());
      }
    }
  }

  /**
   * Starts the distribution on a home as it is. {@code -DzkRun} and {@code -DzkHost} make it a
   * cluster's node.
   */
  static TestSolr startDistribution(Path home, List<String> options) throws IOException {
    Distribution solr = Distribution.CURRENT;
    String zooKeeper =
        options.stream().filter(option -> option.startsWith("-DzkHost=")).findFirst().orElse(null);
    boolean cloud = zooKeeper != null || options.contains("-DzkRun");
    List<String> arguments = new ArrayList<>(List.of("start", "-f", "--force"));
    arguments.addAll(
        solr.major() == 9
            ? cloud ? List.of("--cloud") : List.of()
            : cloud ? List.of() : List.of("--user-managed"));
    ProcessBuilder builder = solr.command(arguments);
    String port = Integer.toString(freePort());
    Path logs = Files.createDirectories(home.resolve("logs")).toAbsolutePath();
    Map<String, String> settings = builder.environment();
    settings.putAll(
        Map.of(
            "SOLR_HOME",
            home.toAbsolutePath().toString(),
            "SOLR_LOGS_DIR",
            logs.toString(),
            "SOLR_PID_DIR",
            logs.toString(),
            solr.major() == 9 ? "SOLR_PORT" : "SOLR_PORT_LISTEN",
            port,
            solr.major() == 9 ? "SOLR_HOST" : "SOLR_HOST_ADVERTISE",
            "127.0.0.1",
            "STOP_PORT",
            Integer.toString(freePort()),
            "SOLR_HEAP",
            "1g",
            "SOLR_ULIMIT_CHECKS",
            "false",
            "GC_TUNE",
            "-XX:+UseSerialGC",
            // It has a security manager of its own.
            "SOLR_OPTS",
            options.stream()
                .filter(option -> !option.matches("-D(zk|java.security).*"))
                .collect(Collectors.joining(" ", "-XX:TieredStopAtLevel=1 ", ""))));
    if (zooKeeper != null) {
      settings.put("ZK_HOST", zooKeeper.substring("-DzkHost=".length()));
    }
    Process process = builder.redirectOutput(logs.resolve("console.log").toFile()).start();
    Runnable stop = () -> process.destroyForcibly().onExit().join();
    Runtime.getRuntime().addShutdownHook(new Thread(stop));
    long cores =
        Stream.of(home.toFile().listFiles())
            .filter(folder -> new File(folder, "core.properties").exists())
            .count();
    TestSolr node = new TestSolr("http://127.0.0.1:" + port + "/solr", process.toHandle(), stop);
    Cluster.eventually(() -> assertThat(!process.isAlive() || node.hasLoaded(cores)).isTrue());
    assertThat(process.isAlive()).as("Solr has ended; see " + logs).isTrue();
    return node;
  }

  /** Whether so many cores answer, or have failed. */
  private boolean hasLoaded(long cores) throws IOException, InterruptedException {
    JsonNode all = Reply.to(url + "/admin/cores", null, List.of("indexInfo=false")).json();
    return all.path("status").findValues("startTime").size() + all.path("initFailures").size()
        >= cores;
  }

  static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  String coreUrl() {
    return url + "/docs";
  }

  @Override
  public void close() {
    stop.run();
  }
}
