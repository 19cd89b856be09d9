package dev.dragoman.cli;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every subcommand has: its output, its progress reports and the pack folder. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  private @Nullable Reporter reporter;

  abstract void run() throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    run();
    return 0;
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final Reporter reporter() {
    if (reporter == null) {
      reporter = new ConsoleReporter(spec.commandLine().getErr());
    }
    return reporter;
  }

  final PackFolder packs() {
    Path named = ((Dragoman) spec.root().userObject()).packs;
    String fromEnvironment = System.getenv().getOrDefault("DRAGOMAN_PACKS", "");
    return new PackFolder(
        named != null
            ? named
            : fromEnvironment.isEmpty() ? dataFolder().resolve("packs") : Path.of(fromEnvironment));
  }

  /** Where packs and indexes go when no folder is named. */
  static Path dataFolder() {
    Map<String, String> environment = System.getenv();
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(environment.getOrDefault("XDG_DATA_HOME", home + "/.local/share"), "dragoman");
  }

  /** Says what the user should know of a translator: its pivot, and any file that was refused. */
  final void describe(Translator translator, PackFolder.Lease lease) {
    if (!translator.source().equals(translator.target())) {
      translator
          .via()
          .ifPresent(
              via ->
                  reporter()
                      .status(
                          "There is no "
                              + translator.source()
                              + "-"
                              + translator.target()
                              + " pack; translating through "
                              + via
                              + "."));
    }
    lease.warnings().forEach(reporter()::warn);
  }
}
