package dev.dragoman.benchmark;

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
      HitsBenchmark.class,
      AuditBenchmark.class,
      TradesBenchmark.class,
      FitBenchmark.class,
      LearnBenchmark.class,
      BeadsBenchmark.class,
      MiningBenchmark.class,
      GlossBenchmark.class,
      DigestBenchmark.class,
      TrialsBenchmark.class,
      CommandsBenchmark.class,
      WordsBenchmark.class,
      AlignmentBenchmark.class,
      ArticlesBenchmark.class,
      RankingBenchmark.class,
      SpeedBenchmark.class,
      CostsBenchmark.class,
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
}
