package dev.dragoman.cli.corpus;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.common.Output;
import dev.dragoman.internal.formats.bitext.BitextCopy;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.mining.PairFilter;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Cleans a parallel text. */
@Command(
    name = "filter",
    description = {
      "Drop the misaligned, untranslated, wrong-language and repeated pairs of a parallel text.",
      "Of two line-aligned files, -o FILE writes two, such as FILE.en and FILE.de."
    },
    footer = {"%nExample:", "  dragoman align filter en-de crawl.tsv -o clean.tsv"})
final class AlignFilterCommand extends AligningCommand {
  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "Parallel text, as for 'pack build --bitext'.")
  String name;

  @Option(
      names = "--min-probability",
      paramLabel = "P",
      converter = LeastProbability.class,
      description =
          "Keep only pairs that are at least this likely to be translations. Default:"
              + " ${DEFAULT-VALUE}.")
  double leastProbability = 0.5;

  private final List<PairFilter.Verdict> verdicts = new ArrayList<>();

  @Override
  void run(@Nullable Translator translator) throws IOException {
    BitextFile file = BitextFile.parse(name, pair);
    if (!Files.isRegularFile(file.path())) {
      throw new BadInputException(name + ": the text is read twice, so it cannot be a pipe.");
    }
    BitSet starts = judge(file, new PairFilter(pair, translator, leastProbability));
    BitSet kept = new BitSet();
    IntStream.range(0, verdicts.size())
        .filter(i -> verdicts.get(i) == PairFilter.Verdict.KEPT)
        .forEach(kept::set);
    BitextCopy copy = new BitextCopy(file, pair, starts, kept);
    if (file.secondPath() != null && output.file != null) {
      Output.write(Path.of(output.file + "." + pair.first()), text -> copy.writeSide(0, text));
      Output.write(Path.of(output.file + "." + pair.second()), text -> copy.writeSide(1, text));
    } else {
      if (!copy.keepsForm()) {
        reporter().status("The pairs that are kept are written as TSV.");
      }
      output.write(out(), copy::write);
    }
    reporter().status("Kept " + kept.cardinality() + " of " + verdicts.size() + " pairs. Dropped:");
    Stream.of(PairFilter.Verdict.values())
        .skip(1)
        .forEach(
            verdict ->
                reporter()
                    .status(
                        "  "
                            + verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                            + ": "
                            + Collections.frequency(verdicts, verdict)));
  }

  /** Returns the lines on which the pairs begin. */
  private BitSet judge(BitextFile file, PairFilter filter) throws IOException {
    BitSet starts = new BitSet();
    List<String> firsts = new ArrayList<>();
    List<String> seconds = new ArrayList<>();
    Parallel.Job flush =
        () -> {
          verdicts.addAll(List.of(filter.judge(firsts, seconds, reporter())));
          firsts.clear();
          seconds.clear();
        };
    file.read(
        pair,
        (first, second, line) -> {
          if (firsts.size() == PairFilter.BATCH) {
            flush.run();
          }
          starts.set((int) line);
          firsts.add(Tokenized.restore(first));
          seconds.add(Tokenized.restore(second));
        },
        reporter());
    if (firsts.isEmpty()) {
      throw new BadInputException(name + ": there are no sentence pairs in this file.");
    }
    flush.run();
    return starts;
  }
}
