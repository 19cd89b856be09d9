package dev.dragoman.cli.corpus;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.cli.common.TaggerOptions;
import dev.dragoman.internal.bitext.ParallelCorpus;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.CorpusPair;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.lexicon.LexiconMiner;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Mines a glossary. */
@Command(
    name = "lexicon",
    description =
        "Mine word, phrase and gapped term pairs from parallel text: source, target and score.",
    footer = {"%nExample:", "  dragoman lexicon en-ja memory.tmx -o glossary.tsv"})
public final class LexiconCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PAIR",
      description = "The languages, in the order of the files.")
  LanguagePair pair;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Parallel text, as for 'pack build --bitext'.")
  List<String> files;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "How often a pair must occur; 2 or more. Default: 3.")
  int leastCount = 3;

  @Mixin Output output;

  @Mixin TaggerOptions taggers;

  @Override
  protected void run() throws IOException {
    if (leastCount < 2) {
      throw new BadInputException("--min-count must be 2 or more, not " + leastCount + ".");
    }
    ParallelCorpus corpus = new ParallelCorpus(pair, taggers.load(pair), reporter());
    for (String file : files) {
      corpus.add(BitextFile.parse(file, pair));
    }
    List<LexiconMiner.TermPair> terms = LexiconMiner.mine(corpus, leastCount, reporter());
    output.write(
        out(),
        Output.lines(
            terms.stream()
                .map(
                    term ->
                        Cells.tabbed(
                            term.first(), term.second(), CorpusPair.number(term.score())))));
    reporter().status(terms.size() + " term pairs from " + corpus.size() + " sentence pairs.");
  }
}
