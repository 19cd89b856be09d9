package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.cli.Dragoman;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of running the command in this process. */
record Cli(int status, String out, String err) {
  static final Path CHECKOUT = Path.of(System.getProperty("dragoman.checkout"));

  static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Dragoman.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, and returns its output. */
  static String succeed(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status).as(result.err).isZero();
    return result.out;
  }

  /** Runs a command that must be refused as bad input, and returns its message. */
  static String refuse(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status).as(result.err).isEqualTo(2);
    assertThat(result.err).doesNotContain("Exception", "\tat ");
    return result.err;
  }

  /** Prepares the real launcher, with a home of its own and no downloads. */
  static ProcessBuilder launcher(Path home, Object... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(CHECKOUT.resolve("bin/dragoman")), Stream.of(arguments))
                .map(Object::toString)
                .toList());
    builder.environment().keySet().removeIf(name -> name.startsWith("DRAGOMAN_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "XDG_DATA_HOME",
                home.toString(),
                "XDG_CACHE_HOME",
                home.toString(),
                "DRAGOMAN_OFFLINE",
                "1"));
    return builder.directory(home.toFile());
  }

  /** Builds the packs of the demo's sample in a folder, and returns the folder. */
  static Path samplePacks(Path folder) {
    for (String pair : List.of("en-de", "en-ja", "en-zh")) {
      succeed(
          "pack",
          "build",
          pair,
          "--dictionary",
          CHECKOUT.resolve("cli/src/main/resources/dev/dragoman/cli/demo/glossary.tsv"),
          "--packs",
          folder);
    }
    return folder;
  }
}
