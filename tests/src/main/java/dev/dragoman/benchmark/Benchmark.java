package dev.dragoman.benchmark;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code bin/benchmark}. Each benchmark prints a Markdown table. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      RetrievalBenchmark.class,
      PublicPacksBenchmark.class,
      LearnBenchmark.class,
      BeadsBenchmark.class,
      MiningBenchmark.class,
      GlossBenchmark.class,
      DigestBenchmark.class,
      TrialsBenchmark.class,
      PackBenchmark.class,
      WordsBenchmark.class,
      AlignmentBenchmark.class,
      RankingBenchmark.class,
      SpeedBenchmark.class,
      SoakBenchmark.class,
      AnalysisBenchmark.class,
      AnalysisEffectsBenchmark.class,
      ScaleBenchmark.class,
      WorkersBenchmark.class
    })
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmark()).execute(args));
  }

  static void header(Object... cells) {
    row(cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, "%.3f", number)
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String seconds(long nanos) {
    return String.format(Locale.ROOT, "%.1f s", nanos / 1e9);
  }

  static List<String> lines(Path path) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextFile file = TextFile.open(path, List.of(), Reporter.SILENT)) {
      for (String line; (line = file.readLine()) != null; ) {
        lines.add(line);
      }
    }
    return lines;
  }

  static String millis(long nanos) {
    return String.format(Locale.ROOT, "%.2f", nanos / 1e6);
  }
}
