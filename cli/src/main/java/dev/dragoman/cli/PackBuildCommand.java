package dev.dragoman.cli;

import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a pack. */
@Command(
    name = "build",
    description =
        "Build one pack from all the sources named; with none, from the public dictionaries.",
    footer = {"%nExample:", "  dragoman pack build en-de --public --dictionary glossary.csv"})
final class PackBuildCommand extends Subcommand {
  @Parameters(
      paramLabel = "PAIR",
      description = "The languages, in the order of the files' columns, such as en-de.")
  LanguagePair pair;

  @Option(names = "--public", description = "Fetch and use the pair's free dictionaries.")
  boolean publicDictionaries;

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description = "FreeDict or dictd, EDICT, CC-CEDICT, or a CSV or TSV glossary.")
  List<Path> dictionaries = new ArrayList<>();

  @Override
  void run() throws IOException {
    PackBuilder builder = new PackBuilder(pair, reporter());
    dictionaries.forEach(file -> builder.addDictionary(file, 1));
    if (publicDictionaries || dictionaries.isEmpty()) {
      builder.addPublicDictionaries(1);
    }
    Path file = packs().fileOf(pair);
    PackInfo info = builder.build(file);
    out()
        .printf(
            Locale.ROOT,
            "%s: %,d translations, %s%n",
            file,
            info.translations(),
            PackInfoCommand.size(info));
  }
}
