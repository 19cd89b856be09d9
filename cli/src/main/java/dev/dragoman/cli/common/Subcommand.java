package dev.dragoman.cli.common;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Encoding;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every subcommand has: its output, its progress reports and the pack folder. */
public abstract class Subcommand implements Callable<Integer> {
  private static final Set<String> OUTPUTS =
      Set.of("--output", "--rejects", "--report", "--sentences", "--suggest");

  @Spec protected CommandSpec spec;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files that are not Unicode, such as windows-1250. Default: detected.")
  @Nullable String encoding;

  private @Nullable Reporter reporter;

  protected abstract void run() throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    requireOutputsApart();
    Encoding.assume(encoding == null ? null : charset(encoding));
    run();
    return 0;
  }

  private static Charset charset(String name) {
    return Encoding.named(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "--encoding takes a name such as windows-1250 or Shift_JIS, not '"
                        + name
                        + "'."));
  }

  /** Refuses to write a result over an input, or two results into one file. */
  private void requireOutputsApart() throws IOException {
    List<Path> named = new ArrayList<>();
    List<Path> outputs = new ArrayList<>();
    for (ArgSpec argument : spec.args()) {
      Object value = argument.getValue();
      for (Object each : value instanceof List<?> list ? list : Collections.singletonList(value)) {
        if (each instanceof Path path
            && (Files.isRegularFile(path) || Files.notExists(path))
            && !Output.isStandard(path)) {
          Path file = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
          named.add(file);
          if (argument instanceof OptionSpec option && OUTPUTS.contains(option.longestName())) {
            outputs.add(file);
          }
        }
      }
    }
    for (Path output : outputs) {
      if (Collections.frequency(named, output) > 1) {
        throw new BadInputException(
            output
                + " is named twice, and would be overwritten. Choose another name for the result.");
      }
    }
  }

  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  protected final Reporter reporter() {
    if (reporter == null) {
      reporter = new ConsoleReporter(spec.commandLine().getErr());
    }
    return reporter;
  }

  protected final PackFolder packs() {
    Path named = spec.root().findOption("--packs").getValue();
    String fromEnvironment = System.getenv().getOrDefault("DRAGOMAN_PACKS", "");
    return PackFolder.inPlace(
        named != null
            ? named
            : fromEnvironment.isEmpty() ? dataFolder().resolve("packs") : Path.of(fromEnvironment));
  }

  /** Where packs and indexes go when no folder is named. */
  protected static Path dataFolder() {
    Map<String, String> environment = System.getenv();
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(environment.getOrDefault("XDG_DATA_HOME", home + "/.local/share"), "dragoman");
  }

  /** Says what the user should know of a translator: its pivot, and any file that was refused. */
  protected final void describe(Translator translator, PackFolder.Lease lease) {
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
