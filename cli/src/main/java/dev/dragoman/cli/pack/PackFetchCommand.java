package dev.dragoman.cli.pack;

import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.free.FreeSources;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gathers public sources for a machine without a network. */
@Command(
    name = "fetch",
    description =
        "Download the public sources of pairs into a folder, for a machine without a network.",
    footer = {"%nExample:", "  dragoman pack fetch en-de --to sources"})
final class PackFetchCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PAIR", description = "The languages, such as en-de.")
  List<LanguagePair> pairs;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "DIR",
      description = "The folder. What it has already is not fetched again.")
  Path folder;

  @Override
  protected void run() throws IOException {
    FreeSources sources = new FreeSources(System.getenv(), reporter());
    Set<Path> files = new HashSet<>();
    for (LanguagePair pair : pairs) {
      files.addAll(sources.gather(pair, folder));
    }
    out()
        .printf(
            Locale.ROOT,
            "%s: %d packages, %.0f MB. Copy it to the other machine, and run there:%n",
            folder,
            files.size(),
            files.stream().mapToLong(file -> file.toFile().length()).sum() / 1e6);
    pairs.forEach(
        pair ->
            out()
                .println(
                    "  DRAGOMAN_OFFLINE=1 DRAGOMAN_CACHE="
                        + folder
                        + " dragoman pack build "
                        + pair));
  }
}
