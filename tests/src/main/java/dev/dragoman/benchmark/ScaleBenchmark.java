package dev.dragoman.benchmark;

import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how building grows with its input, under a fixed heap. */
@Command(
    name = "scale",
    description =
        "Train on up to 2.5 million pairs in 4 GB, and pivot two tables of 10 million entries in 1"
            + " GB.")
final class ScaleBenchmark extends DataBenchmark {
  private static final int TABLE_ENTRIES = 10_000_000;
  private static final int ROWS_A_PHRASE = 5;

  @Option(names = "--only", description = "train or pivot.")
  String only = "";

  @Override
  public Integer call() throws IOException, InterruptedException {
    Figures.header("what", "measured");
    Path packs = work.fresh("scale");
    Path log = work.path("build.log");
    for (int pairs : only.equals("pivot") ? new int[0] : new int[] {250_000, 2_500_000}) {
      long time =
          Launcher.time(
              "4g", log, "pack", "build", "en-de", "--packs", packs, "--bitext", corpus(pairs));
      Figures.row(
          String.format(Locale.ROOT, "build from %,d sentence pairs, 4 GB heap", pairs),
          Figures.seconds(time));
    }
    if (!only.equals("train")) {
      for (String pair : List.of("de-en", "en-fr")) {
        long time =
            Launcher.time(
                "1g", log, "pack", "build", pair, "--packs", packs, "--phrase-table", table(pair));
        Figures.row(
            "build " + pair + " from a table of 10 million entries, 1 GB heap",
            Figures.seconds(time));
      }
      Figures.row(
          "pivot the two, 1 GB heap",
          Figures.seconds(
              Launcher.time("1g", log, "pack", "build", "de-fr", "--packs", packs, "--via", "en")));
      Path pivoted = packs.resolve("de-fr.pack");
      long start = System.nanoTime();
      try (Pack pack = Pack.open(pivoted)) {
        Figures.row(
            String.format(
                Locale.ROOT,
                "open the result: %,d translations, %,d MB",
                pack.info().translations(),
                pack.info().bytes() / 1_000_000),
            (System.nanoTime() - start) / 1_000_000 + " ms");
      }
    }
    return 0;
  }

  /**
   * Repeats the real corpus. Each copy respells its long words, so the vocabulary keeps growing.
   */
  private Path corpus(int pairs) throws IOException {
    List<String> real = Lines.of(data.resolve("bitext/general.en-de.tsv.gz"));
    Pattern longWord = Pattern.compile("\\b(?=\\p{L}{8})");
    Stream<String> lines =
        IntStream.range(0, pairs)
            .mapToObj(
                i ->
                    longWord
                        .matcher(real.get(i % real.size()))
                        .replaceAll(Character.toString('a' + i / real.size())));
    return write(work.path("scale.tsv"), lines);
  }

  /** A made-up table in which each phrase has five random translations. */
  private Path table(String pair) throws IOException {
    Random random = new Random(pair.hashCode());
    int phrases = TABLE_ENTRIES / ROWS_A_PHRASE;
    Stream<String> lines =
        IntStream.range(0, TABLE_ENTRIES)
            .mapToObj(
                i -> {
                  double probability = 1.0 / (2 << i % ROWS_A_PHRASE);
                  return "w"
                      + i / ROWS_A_PHRASE
                      + " ||| w"
                      + random.nextInt(phrases)
                      + " ||| "
                      + (probability + " ").repeat(4);
                });
    return write(work.path("scale.table"), lines);
  }

  private static Path write(Path file, Stream<String> lines) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      lines.forEach(out::println);
    }
    return file;
  }
}
