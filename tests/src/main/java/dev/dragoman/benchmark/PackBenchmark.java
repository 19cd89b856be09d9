package dev.dragoman.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Workspace;
import dev.dragoman.internal.free.FreeSources;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Measures building and opening the largest public pack, and starting the demo. */
@Command(
    name = "packs",
    description = "Time to build and open the German pack, and to start the demo.")
final class PackBenchmark implements Callable<Integer> {
  @Mixin Workspace work;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Figures.header("what", "measured");
    Path demo = work.fresh("demo");
    Figures.row(
        "demo, first start with an empty cache, to its first hit", Figures.seconds(timeDemo(demo)));
    Figures.row("demo, second start", Figures.seconds(timeDemo(demo)));
    Path packs = work.fresh("timed");
    new FreeSources(System.getenv(), Reporter.SILENT).fetch(LanguagePair.parse("en-de"), 1, true);
    Figures.row(
        "build en-de from the public sources, 1 GB heap",
        Figures.seconds(
            Launcher.time(
                "1g", work.path("build.log"), "pack", "build", "en-de", "--packs", packs)));
    long start = System.nanoTime();
    Pack.open(packs.resolve("en-de.pack")).close();
    Figures.row("open it, with class loading", (System.nanoTime() - start) / 1_000_000 + " ms");
    long before = usedHeap();
    try (Pack pack = Pack.open(packs.resolve("en-de.pack"))) {
      Figures.row(
          "heap that it holds (file: " + pack.info().bytes() / 1_000_000 + " MB)",
          (usedHeap() - before) / 1000 + " kB");
      start = System.nanoTime();
      pack.verify();
      Figures.row("verify every byte", (System.nanoTime() - start) / 1_000_000 + " ms");
    }
    return 0;
  }

  private static long usedHeap() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }

  private static long timeDemo(Path folder) throws IOException, InterruptedException {
    ProcessBuilder command =
        Launcher.command(
            "1g",
            "demo",
            "--port",
            0,
            "--home",
            folder.resolve("home"),
            "--packs",
            folder.resolve("packs"));
    command.environment().put("DRAGOMAN_CACHE", folder.resolve("cache").toString());
    long start = System.nanoTime();
    Process demo = command.start();
    try (BufferedReader output = demo.inputReader(UTF_8)) {
      if (output.lines().noneMatch(line -> line.startsWith(" 1. ["))) {
        throw new IOException("The demo found nothing.");
      }
      return System.nanoTime() - start;
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }
}
