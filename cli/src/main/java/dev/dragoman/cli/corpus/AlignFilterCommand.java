package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.FilterRule;
import dev.dragoman.alignment.PairFilter;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.common.Output;
import dev.dragoman.internal.formats.bitext.BitextCopy;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.formats.output.OutputFile;
import dev.dragoman.internal.formats.output.OutputFormat;
import dev.dragoman.internal.formats.output.PairWriter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Cleans a parallel text. */
@Command(
    name = "filter",
    description = {
      "Drop the pairs of a parallel text that are no whole and faithful translations.",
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
  double minProbability = 0.5;

  @Option(
      names = "--skip",
      split = ",",
      paramLabel = "RULE",
      description = "Turn rules off: ${COMPLETION-CANDIDATES}.")
  List<FilterRule> skipped = new ArrayList<>();

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Write the dropped pairs here, each with its reason.")
  @Nullable Path rejects;

  @Option(
      names = "--scores",
      description = "Drop nothing, and write each pair with its probability and its verdict.")
  boolean scores;

  @Mixin PairOutput pairs;

  private final List<PairFilter.Verdict> verdicts = new ArrayList<>();

  @Override
  void run(@Nullable Translator translator) throws IOException {
    BitextFile file = BitextFile.parse(name, pair);
    if (!Files.isRegularFile(file.path())) {
      throw new BadInputException(
          name
              + ": the text is read twice, so it cannot be a pipe. Name standard input with a"
              + " dash.");
    }
    PairWriter writer = pairs.writerFor(pair, output.file());
    PairOutput dropped = new PairOutput();
    dropped.keepsUnpaired = true;
    pairs.keepsUnpaired = !pairs.clean;
    PairWriter rejected = dropped.writerFor(pair, rejects);
    Set<FilterRule> rules = EnumSet.allOf(FilterRule.class);
    skipped.forEach(rules::remove);
    BitSet starts = judge(file, new PairFilter(pair, translator, rules, minProbability));
    BitSet kept = new BitSet();
    IntStream.range(0, verdicts.size())
        .filter(i -> verdicts.get(i).fault() == null)
        .forEach(kept::set);
    // First, since the pairs that are kept may replace the text.
    if (rejects != null) {
      if (Files.exists(rejects) && Files.isSameFile(rejects, file.path())) {
        throw new BadInputException(rejects + ": the rejects would overwrite the text.");
      }
      dropped.write(rejected, rows(file, i -> !kept.get(i), true), rejects, out(), reporter());
    }
    if (!copy(new BitextCopy(file, pair, starts, kept))) {
      pairs.write(
          writer, rows(file, i -> scores || kept.get(i), scores), output.file(), out(), reporter());
    }
    reporter()
        .status(
            (scores ? "Would keep " : "Kept ")
                + kept.cardinality()
                + " of "
                + verdicts.size()
                + " pairs. Dropped:");
    rules.forEach(
        rule ->
            reporter()
                .status(
                    "  "
                        + rule.toString().replace('-', ' ')
                        + ": "
                        + verdicts.stream().filter(verdict -> verdict.fault() == rule).count()));
  }

  /**
   * Keeps the text's own form and other columns, unless something else was asked for. Says whether
   * it did.
   */
  private boolean copy(BitextCopy copy) throws IOException {
    Path target = output.file();
    Optional<OutputFormat> asked =
        OutputFormat.choose(pairs.format, target, PairWriter.OF_SENTENCES);
    if (scores
        || pairs.clean
        || (asked.isPresent()
            && (copy.file().secondPath() != null || !asked.equals(copy.format())))) {
      return false;
    } else if (copy.file().secondPath() != null && target != null) {
      OutputFile.writeText(
          PairWriter.sideOf(target, pair.first()), text -> copy.writeSide(0, text));
      OutputFile.writeText(
          PairWriter.sideOf(target, pair.second()), text -> copy.writeSide(1, text));
      return true;
    } else if (!copy.keepsForm()) {
      reporter().status("The pairs that are kept are written as TSV.");
    }
    Output.write(target, out(), copy::write);
    return true;
  }

  private List<CorpusPair> rows(BitextFile file, IntPredicate wanted, boolean judged)
      throws IOException {
    List<CorpusPair> rows = CorpusPair.newList();
    AtomicInteger next = new AtomicInteger();
    file.read(
        pair,
        (first, second, line) -> {
          int number = next.getAndIncrement();
          PairFilter.Verdict verdict = verdicts.get(number);
          if (wanted.test(number)) {
            rows.add(
                new CorpusPair(
                    first,
                    second,
                    !judged
                        ? List.of()
                        : List.of(
                            Map.entry(
                                CorpusPair.PROBABILITY, CorpusPair.number(verdict.probability())),
                            Map.entry("verdict", Objects.toString(verdict.fault(), "kept")),
                            Map.entry("line", String.valueOf(line)))));
          }
        },
        Reporter.SILENT);
    return rows;
  }

  /** Returns the lines on which the pairs begin. */
  private BitSet judge(BitextFile file, PairFilter filter) throws IOException {
    BitSet starts = new BitSet();
    List<String> firsts = new ArrayList<>();
    List<String> seconds = new ArrayList<>();
    Parallel.Job flush =
        () -> {
          verdicts.addAll(filter.judge(firsts, seconds, reporter()));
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
