package dev.dragoman.cli.text;

import dev.dragoman.analysis.Language;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.output.OutputFile;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads one text file, and writes it again with something added. */
abstract class RewritingCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The input.")
  Path input;

  @Mixin Output output;

  /** Prepares the output, which may go on reading the file as it is written. */
  abstract OutputFile.Text rewrite(TextFile file) throws IOException;

  /** The languages that the file is said to be in. */
  List<Language> languages() {
    return List.of();
  }

  @Override
  protected final void run() throws IOException {
    try (TextFile file = TextFile.open(input, languages(), reporter())) {
      output.write(out(), rewrite(file));
    }
  }
}
