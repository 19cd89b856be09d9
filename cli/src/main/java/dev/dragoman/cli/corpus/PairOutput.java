package dev.dragoman.cli.corpus;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.common.Output;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.formats.output.OutputFormat;
import dev.dragoman.internal.formats.output.PairWriter;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.internal.mining.Cleaner;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes sentence pairs. */
final class PairOutput {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "tsv, csv, jsonl, tmx, xliff, or moses for FILE.en and FILE.de; xlsx or html to review."
              + " Default: as the file's name ends.")
  @Nullable OutputFormat format;

  @Option(
      names = "--clean",
      description =
          "Leave out pairs that are identical, without letters, code or contents, and strip"
              + " bullets, footnote marks and the sounds of subtitles.")
  boolean clean;

  /** Whether rows with an empty side are written in every format. */
  boolean keepsUnpaired;

  /** Chooses the format before the work begins. The file is null for standard output. */
  PairWriter writerFor(LanguagePair pair, @Nullable Path file) {
    PairWriter writer =
        new PairWriter(
            pair,
            OutputFormat.choose(format, file, PairWriter.OF_SENTENCES).orElse(OutputFormat.TSV));
    if (writer.needsFile() && (file == null || Output.isStandard(file))) {
      throw new BadInputException("--format " + writer.format() + " needs the name of a file.");
    }
    return writer;
  }

  /** Returns how many pairs it wrote. The list may be on disk. */
  int write(
      PairWriter writer,
      List<CorpusPair> all,
      @Nullable Path file,
      Writer standard,
      Reporter reporter)
      throws IOException {
    int[] kept =
        IntStream.range(0, all.size()).filter(i -> isKept(cleaned(all.get(i)), writer)).toArray();
    List<CorpusPair> pairs = SpillingList.view(kept.length, i -> cleaned(all.get(kept[i])));
    if (file == null || Output.isStandard(file)) {
      writer.write(pairs, standard);
      standard.flush();
    } else {
      writer.write(pairs, file);
    }
    int count = (int) pairs.stream().filter(CorpusPair::isPaired).count();
    if (clean) {
      reporter.status(
          "--clean left out "
              + (all.stream().filter(CorpusPair::isPaired).count() - count)
              + " pairs.");
    }
    return count;
  }

  private CorpusPair cleaned(CorpusPair pair) {
    return clean
        ? new CorpusPair(
            Cleaner.strip(pair.source()), Cleaner.strip(pair.target()), pair.properties())
        : pair;
  }

  private boolean isKept(CorpusPair pair, PairWriter writer) {
    return pair.isPaired()
        ? !clean || Cleaner.isClean(pair.source(), pair.target())
        : keepsUnpaired || (writer.isForReview() && !(pair.source() + pair.target()).isEmpty());
  }
}
