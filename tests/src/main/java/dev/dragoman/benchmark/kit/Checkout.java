package dev.dragoman.benchmark.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A built checkout of Dragoman, whose commands are timed as whole processes.
 *
 * @param work a folder of its own for packs, indexes and output
 */
public record Checkout(Path root, Path work) {
  private static final String HEAP = "2g";

  /** A running {@code serve} or {@code demo}. */
  public record Server(Process process, String line) implements AutoCloseable {
    public String coreUrl() {
      return Pattern.compile("http://\\S+/docs")
          .matcher(line)
          .results()
          .findFirst()
          .orElseThrow()
          .group();
    }

    @Override
    public void close() {
      process.destroy();
      process.onExit().join();
    }
  }

  public Path packs() {
    return work.resolve("packs");
  }

  public ProcessBuilder command(Object... arguments) {
    ProcessBuilder command = Launcher.commandOf(root, HEAP, arguments);
    command.environment().put("DRAGOMAN_PACKS", packs().toString());
    return command;
  }

  /** The nanoseconds that a command takes. */
  public long time(Object... arguments) throws IOException, InterruptedException {
    return Launcher.time(command(arguments), work.resolve("output"));
  }

  /** Starts a command, and returns once it has printed a line with this text. */
  public Server start(ProcessBuilder command, String awaited)
      throws IOException, InterruptedException {
    Path said = work.resolve("server-output");
    Process process = command.redirectOutput(said.toFile()).start();
    while (process.isAlive()) {
      Optional<String> line =
          new String(Files.readAllBytes(said), UTF_8)
              .lines()
              .filter(each -> each.contains(awaited))
              .findFirst();
      if (line.isPresent()) {
        return new Server(process, line.get());
      }
      Thread.sleep(50);
    }
    throw new IOException("Ended early: " + command.command());
  }
}
