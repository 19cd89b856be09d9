package dev.dragoman.cli.text;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tells languages. */
@Command(
    name = "detect",
    description = "Tell the language of each line of a file.",
    footer = {"%nExample:", "  dragoman detect --queries log.txt"})
public final class DetectCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "One text a line. The output is a code for each, or und.")
  Path input;

  @Option(
      names = "--queries",
      description =
          "Judge as clir.from=auto does, with the packs' vocabularies, and list all plausible"
              + " languages.")
  boolean queries;

  @Override
  protected void run() throws IOException {
    try (TextFile file = TextFile.open(input, List.of(), reporter());
        PackFolder folder = packs();
        PackFolder.Lease lease = folder.lease()) {
      for (String line; (line = file.readLine()) != null; ) {
        List<Language> found =
            queries && !line.isBlank() ? lease.detect(line, Set.of()) : List.of();
        found =
            found.isEmpty()
                ? List.of(LanguageDetector.detect(line, Set.of()).orElse(Language.UNDETERMINED))
                : found;
        out().println(found.stream().map(Language::code).collect(Collectors.joining(" ")));
      }
    }
  }
}
