package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.TermExtractor;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.cli.common.TaggerOptions;
import dev.dragoman.internal.bitext.ParallelCorpus;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.formats.output.OutputFormat;
import dev.dragoman.internal.formats.output.PairWriter;
import dev.dragoman.internal.terms.LexiconMiner;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Mines a glossary. */
@Command(
    name = "lexicon",
    description = "List the terms of a parallel text: source, target, score, count and an example.",
    footer = {"%nExample:", "  dragoman lexicon en-ja memory.tmx -o glossary.xlsx"})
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
  int minCount = 3;

  @Option(
      names = "--patterns",
      description =
          "List all word sequences that go together, with gaps too, by their weighted Dice score.")
  boolean patterns;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "tsv, csv, jsonl, tbx or xlsx. Default: as the file's name ends.")
  @Nullable OutputFormat format;

  @Mixin Output output;

  @Mixin TaggerOptions taggers;

  @Override
  protected void run() throws IOException {
    if (minCount < 2) {
      throw new BadInputException("--min-count must be 2 or more, not " + minCount + ".");
    }
    Path file = output.file();
    PairWriter writer =
        new PairWriter(
            pair,
            OutputFormat.choose(
                    format,
                    file,
                    Set.of(
                        OutputFormat.TSV,
                        OutputFormat.CSV,
                        OutputFormat.JSONL,
                        OutputFormat.TBX,
                        OutputFormat.XLSX))
                .orElse(OutputFormat.TSV));
    if (file == null && writer.needsFile()) {
      throw new BadInputException("--format xlsx needs the name of a file.");
    }
    List<CorpusPair> terms = patterns ? minePatterns() : extractTerms();
    if (file == null) {
      writer.write(terms, out());
    } else {
      writer.write(terms, file);
    }
    reporter().status(terms.size() + " term pairs.");
  }

  private List<CorpusPair> minePatterns() throws IOException {
    ParallelCorpus corpus = new ParallelCorpus(pair, taggers.load(pair), reporter());
    for (String file : files) {
      corpus.add(BitextFile.parse(file, pair));
    }
    return LexiconMiner.mine(corpus, minCount, reporter()).stream()
        .map(
            term ->
                new CorpusPair(
                    term.first(),
                    term.second(),
                    List.of(Map.entry("score", CorpusPair.number(term.score())))))
        .toList();
  }

  private List<CorpusPair> extractTerms() throws IOException {
    List<String> sources = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    for (String file : files) {
      BitextFile.parse(file, pair)
          .read(
              pair,
              (first, second, line) -> {
                sources.add(Tokenized.restore(first));
                targets.add(Tokenized.restore(second));
              },
              reporter());
    }
    if (sources.stream().allMatch(String::isBlank)) {
      throw new BadInputException(
          String.join(", ", files) + ": there are no usable " + pair + " sentence pairs here.");
    }
    try (PackFolder folder = packs();
        PackFolder.Lease lease = folder.lease()) {
      Translator translator =
          lease.reaches(pair) ? lease.translator(pair.first(), pair.second(), false) : null;
      if (translator == null) {
        reporter()
            .status(
                "There is no "
                    + pair
                    + " pack to tell everyday words from terms. 'dragoman pack build "
                    + pair
                    + "' gives a better ranking.");
      }
      return new TermExtractor(pair, translator, taggers.load(pair))
          .extract(sources, targets, minCount).stream()
              .map(
                  term ->
                      new CorpusPair(
                          term.source(),
                          term.target(),
                          List.of(
                              Map.entry("score", CorpusPair.number(term.score())),
                              Map.entry("count", String.valueOf(term.count())),
                              Map.entry("example", term.sourceExample()),
                              Map.entry("example-translated", term.targetExample()))))
              .toList();
    }
  }
}
