package dev.dragoman.benchmark.kit;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@code bin/dragoman} as a user would, in a process of its own. */
public final class Launcher {
  private Launcher() {}

  /** Prepares a command with a limit on its heap, such as "1g". */
  public static ProcessBuilder command(String heap, Object... arguments) {
    return commandOf(Path.of(System.getProperty("dragoman.checkout")), heap, arguments);
  }

  /** The same for the command of any checkout. */
  public static ProcessBuilder commandOf(Path checkout, String heap, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(checkout + "/bin/dragoman"));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
    return builder;
  }

  /** Has a Solr collect all its garbage, and waits for that. */
  public static void collectGarbage(LocalSolr solr) {
    try {
      new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
              Long.toString(solr.process().pid()),
              "GC.run")
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The bytes of a Solr's heap that are in use after a collection. */
  public static long usedHeap(LocalSolr solr) throws IOException {
    collectGarbage(solr);
    return new SolrConnection(solr.url() + "/admin")
        .request("/info/system", new Params())
        .at("/jvm/memory/raw/used")
        .asLong();
  }

  /** Runs a command with its output going to a file, and returns the nanoseconds it took. */
  public static long time(String heap, Path output, Object... arguments)
      throws IOException, InterruptedException {
    return time(command(heap, arguments), output);
  }

  /** The same for one that is prepared. */
  public static long time(ProcessBuilder command, Path output)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (command.redirectOutput(output.toFile()).start().waitFor() != 0) {
      throw new IOException("Failed: " + command.command());
    }
    return System.nanoTime() - start;
  }
}
