package dev.dragoman.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/**
 * A Solr in a child process, whose class path has only Solr's own jars: the plugin is loaded from
 * the Solr home's {@code lib}. It ends when it is closed, or when this process does.
 */
public final class LocalSolr implements Closeable {
  public static final int DEFAULT_PORT = 8983;

  private static final String CONSOLE = "console.log";
  private static final int STOP_SECONDS = 60;

  private final Process process;
  private final Path log;
  private final Thread stopOnExit = new Thread(this::stop);
  private int port;
  private volatile boolean stopped;

  private LocalSolr(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  /** Starts Solr, and returns once its cores answer. SOLR_OPTS adds to the JVM's options. */
  public static LocalSolr start(Path home, int port, Path packs, List<String> javaOptions)
      throws IOException {
    return start(installation(), home, port, packs, javaOptions);
  }

  /** The same from another installation, such as one with an older Solr's jars. */
  public static LocalSolr start(
      Path installation, Path home, int port, Path packs, List<String> javaOptions)
      throws IOException {
    requireFreePort(port);
    Path absoluteHome = home.toAbsolutePath().normalize();
    Path absolutePacks = packs.toAbsolutePath().normalize();

    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dsolr.solr.home=" + absoluteHome,
                "-Dsolr.log.dir=" + absoluteHome.resolve("logs"),
                "-Dlog4j2.configurationFile=" + absoluteHome.resolve("log4j2.xml").toUri(),
                "-Ddragoman.packs=" + absolutePacks,
                "-Dsolr.allowPaths=" + absolutePacks));
    Stream.of(System.getenv().getOrDefault("SOLR_OPTS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(javaOptions);
    SolrHome.prepare(
        absoluteHome,
        installation,
        command.stream().noneMatch(option -> option.startsWith("-Dzk")));
    // By name: the class cannot be loaded here, where Solr's jars are missing.
    command.addAll(
        List.of(
            "-cp",
            installation.resolve("server") + File.separator + "*",
            "dev.dragoman.cli.server.SolrLauncher",
            Integer.toString(port)));
    Path log = absoluteHome.resolve("logs");
    Path console = Files.writeString(log.resolve(CONSOLE), "");
    LocalSolr solr =
        new LocalSolr(
            new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(console.toFile()))
                .start(),
            log);
    Runtime.getRuntime().addShutdownHook(solr.stopOnExit);
    solr.awaitStart();
    return solr;
  }

  /** Refuses a port that is out of range or in use; 0 means any free one. */
  public static void requireFreePort(int port) throws IOException {
    if (port < 0 || port > 0xFFFF) {
      throw new BadInputException("A port is a number from 0 to 65535, not " + port + ".");
    }
    try {
      new ServerSocket(port, 0, InetAddress.getLoopbackAddress()).close();
    } catch (BindException e) {
      throw new IOException(
          "Port " + port + " cannot be used (" + e.getMessage() + "). Choose another with --port.",
          e);
    }
  }

  /** The folder with {@code lib}, {@code server}, {@code plugin} and {@code configsets}. */
  private static Path installation() {
    String named = System.getProperty("dragoman.installation");
    Path jar =
        Path.of(
            URI.create(
                LocalSolr.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    return named != null ? Path.of(named) : jar.resolve("../..").normalize();
  }

  private void awaitStart() throws IOException {
    BufferedReader said = process.inputReader(UTF_8);
    String reason = "";
    for (String line; (line = said.readLine()) != null; ) {
      if (line.startsWith("ready ")) {
        port = Integer.parseInt(line.substring("ready ".length()));
        Thread copier = new Thread(() -> keepOutput(said), "solr-output");
        copier.setDaemon(true);
        copier.start();
        return;
      }
      reason = line.startsWith("failed ") ? ": " + line.substring("failed ".length()) : reason;
    }
    close();
    throw new IOException("Solr did not start" + reason + ". Its logs are in " + log + ".");
  }

  /** A JVM prints thread dumps here, and would stand still once the pipe was full. */
  private void keepOutput(BufferedReader said) {
    // A PrintWriter goes on when the disk is full.
    try (PrintWriter console =
        new PrintWriter(
            Files.newBufferedWriter(
                log.resolve(CONSOLE), StandardOpenOption.CREATE, StandardOpenOption.APPEND),
            true)) {
      said.lines().forEach(console::println);
    } catch (IOException | UncheckedIOException e) {
      // With the pipe closed, Solr's writes fail instead of waiting.
      IOUtils.closeWhileHandlingException(said);
    }
  }

  /** The address of the server, which ends in {@code /solr}. */
  public String url() {
    return pageUrl() + "solr";
  }

  /** The address of the search page. */
  public String pageUrl() {
    return "http://127.0.0.1:" + port + "/";
  }

  /** The address of the core {@code docs}. */
  public String coreUrl() {
    return url() + "/docs";
  }

  /** Solr's process. */
  public ProcessHandle process() {
    return process.toHandle();
  }

  /** Waits for as long as Solr runs. */
  public void awaitExit() throws IOException, InterruptedException {
    int status = process.waitFor();
    // Ctrl-C and kill end a JVM with 128 plus their signal.
    if (!stopped && status != 128 + 2 && status != 128 + 15) {
      throw new IOException(
          "Solr stopped with status " + status + ". Its logs are in " + log + ".");
    }
  }

  /** Whether it was told to end, by {@link #close} or because this process is ending. */
  public boolean isStopped() {
    return stopped;
  }

  private void stop() {
    stopped = true;
    process.destroy();
    try {
      if (!process.waitFor(STOP_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    if (!stopped) {
      stop();
    }
  }
}
