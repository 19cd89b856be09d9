package dev.dragoman.cli.corpus;

import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.bitext.WordLinker;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exposes the word aligner. */
@Command(
    name = "words",
    description = "Link the words of parallel text: one line of 0-based i-j links for each pair.",
    footer = {"%nExample:", "  dragoman align words en-fr --tokenized corpus.txt > corpus.links"})
final class AlignWordsCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PAIR",
      description = "The languages, in the order of the file.")
  LanguagePair pair;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "Lines of 'source ||| target', or any other parallel text that 'pack build' reads.")
  String file;

  @Option(
      names = "--tokenized",
      description =
          "Words are what stands between spaces. Without this, the text is cut into words, which"
              + " are printed before the links.")
  boolean tokenized;

  @Mixin Output output;

  @Override
  protected void run() throws IOException {
    output.requirePlain();
    BitextFile text = BitextFile.parse(file, pair);
    output.write(out(), lines -> new WordLinker(pair, tokenized).align(text, lines, reporter()));
  }
}
