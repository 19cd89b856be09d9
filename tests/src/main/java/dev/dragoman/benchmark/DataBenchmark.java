package dev.dragoman.benchmark;

import dev.dragoman.benchmark.kit.Workspace;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A benchmark that reads the public sets. */
abstract class DataBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "DATA", description = "The folder of benchmark data.")
  Path data;

  @Mixin Workspace work;
}
