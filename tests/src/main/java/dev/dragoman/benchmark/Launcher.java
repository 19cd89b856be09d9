package dev.dragoman.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@code bin/dragoman} as a user would, in a process of its own. */
final class Launcher {
  private Launcher() {}

  /** Prepares a command with a limit on its heap, such as "1g". */
  static ProcessBuilder command(String heap, Object... arguments) {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("dragoman.checkout") + "/bin/dragoman"));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
    return builder;
  }

  /** Runs a command with its output going to a file, and returns the nanoseconds it took. */
  static long time(String heap, Path output, Object... arguments)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (command(heap, arguments).redirectOutput(output.toFile()).start().waitFor() != 0) {
      throw new IOException("Failed: dragoman " + Arrays.toString(arguments));
    }
    return System.nanoTime() - start;
  }
}
