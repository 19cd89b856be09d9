package dev.dragoman.benchmark;

import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.Workspace;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Measures sentence alignment, through the command. */
@Command(name = "alignment", description = "Sentence F1, also on long texts.")
final class AlignmentBenchmark extends DataBenchmark {

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    for (String pair : List.of("en-zh", "en-fr", "de-fr")) {
      work.pack(packs, LanguagePair.parse(pair), "--public");
    }
    List<Path> novels = novels(data);
    List<Path> yearbook = List.of(data.resolve("sentences/textberg/dev"));
    Figures.header("sentences, strict F1", "with a pack", "with none");
    Figures.row(
        "Text+Berg de-fr",
        sentences(work, "de-fr", yearbook, packs),
        sentences(work, "de-fr", yearbook, work.path("none")));
    Figures.row(
        "MAC zh-en",
        sentences(work, "zh-en", novels, packs),
        sentences(work, "zh-en", novels, work.path("none")));
    System.out.println();
    Figures.header("sentences a side, 1 GB heap", "time", "strict F1");
    book(3_000, packs);
    book(100_000, packs);
    return 0;
  }

  static List<Path> novels(Path data) {
    return IntStream.rangeClosed(1, 6)
        .mapToObj(i -> data.resolve("sentences/mac/dev00" + i))
        .toList();
  }

  static double sentences(
      Workspace work, String pair, List<Path> stems, Path packs, String... flags)
      throws IOException, InterruptedException {
    List<String> found = new ArrayList<>();
    Set<String> gold = new HashSet<>();
    for (Path stem : stems) {
      Stream<Object> command =
          Stream.of(
              "align",
              "sentences",
              pair,
              stem + "." + pair.substring(0, 2),
              stem + "." + pair.substring(3),
              "--lines",
              "--packs",
              packs);
      Launcher.time(
          "1g", work.path("beads.txt"), Stream.concat(command, Stream.of(flags)).toArray());
      beads(work).forEach(bead -> found.add(stem + bead));
      Files.readAllLines(Path.of(stem + ".gold")).forEach(bead -> gold.add(stem + bead));
    }
    return strictF1(found, gold);
  }

  private static List<String> beads(Workspace work) throws IOException {
    return Files.readAllLines(work.path("beads.txt")).stream()
        .map(bead -> bead.substring(0, bead.lastIndexOf(':')))
        .toList();
  }

  /** Precision is over all beads, and recall over the gold ones with two sides. */
  static double strictF1(List<String> found, Set<String> gold) {
    double precision = (double) found.stream().filter(gold::contains).count() / found.size();
    double recall =
        (double) found.stream().filter(bead -> gold.contains(bead) && !bead.contains("[]")).count()
            / gold.stream().filter(bead -> !bead.contains("[]")).count();
    return 2 * precision * recall / (precision + recall);
  }

  /** Real sentences, a tenth of them joined on one side, with 2% missing in one piece. */
  private void book(int size, Path packs) throws IOException, InterruptedException {
    List<String> real = Lines.of(data.resolve("bitext/general.en-fr.tsv.gz"));
    Iterator<String> lines = real.subList(real.size() - size * 23 / 20, real.size()).iterator();
    List<List<String>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    Set<String> gold = new HashSet<>();
    Random random = new Random(1);
    while (sides.get(0).size() < size) {
      int[] starts = {sides.get(0).size(), sides.get(1).size()};
      boolean missing = starts[0] >= size / 2 && starts[0] < size / 2 + size / 50;
      int joined = missing ? -1 : random.nextInt(20);
      List<String[]> pairs =
          Stream.generate(lines::next)
              .limit(joined == 0 || joined == 1 ? 2 : 1)
              .map(line -> line.split("\t", -1))
              .toList();
      for (int side : missing ? List.of(0) : List.of(0, 1)) {
        List<String> texts = pairs.stream().map(pair -> pair[side]).toList();
        sides.get(side).addAll(side == joined ? List.of(String.join(" ", texts)) : texts);
      }
      gold.add(
          IntStream.range(starts[0], sides.get(0).size()).boxed().toList()
              + ":"
              + IntStream.range(starts[1], sides.get(1).size()).boxed().toList());
    }
    long time =
        Launcher.time(
            "1g",
            work.path("beads.txt"),
            "align",
            "sentences",
            "en-fr",
            Files.write(work.path("book.en"), sides.get(0)),
            Files.write(work.path("book.fr"), sides.get(1)),
            "--lines",
            "--packs",
            packs);
    Figures.row(
        String.format(Locale.ROOT, "%,d", size),
        Figures.seconds(time),
        strictF1(beads(work), gold));
  }
}
