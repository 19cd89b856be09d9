package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.SentenceHeaps;
import dev.dragoman.benchmark.kit.Workspace;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures sentence alignment and article matching, through the command. */
@Command(name = "alignment", description = "Sentence F1, speed on long texts, and article F1.")
final class AlignmentBenchmark extends DataBenchmark {
  private static final LanguagePair EN_JA = LanguagePair.parse("en-ja");

  @Option(names = "--sizes", split = ",", description = "The numbers of short articles a side.")
  List<Integer> sizes = List.of(10_000, 100_000);

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    for (String pair : List.of("en-zh", "en-ja", "en-fr", "en-de", "de-fr")) {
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
    System.out.println();
    Figures.header("articles, default threshold, 2 GB heap", "time", "F1");

    kyoto("Kyoto en-ja", packs);
    for (String pair : List.of("en-de", "en-zh", "de-zh", "en-es")) {
      paragraphs(LanguagePair.parse(pair), packs);
    }
    for (int count : sizes) {
      shortArticles(count, packs);
    }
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

  private Path kyotoFile(String name) {
    return data.resolve("articles/kyoto").resolve(name);
  }

  private void kyoto(String name, Path packs) throws IOException, InterruptedException {
    articles(
        name,
        EN_JA,
        List.of(kyotoFile("docs.en.jsonl.gz"), kyotoFile("docs.ja.jsonl.gz")),
        Set.copyOf(Files.readAllLines(kyotoFile("gold.tsv"))),
        packs);
  }

  /** Each side lacks a quarter of the paragraphs, whose neighbours are on the same subject. */
  private void paragraphs(LanguagePair pair, Path packs) throws IOException, InterruptedException {
    List<Path> files = new ArrayList<>();
    Set<String> gold = new HashSet<>();
    for (int side = 0; side < 2; side++) {
      List<String> all =
          Files.readAllLines(
              data.resolve("retrieval/xquad/docs." + pair.languages().get(side) + ".jsonl"));
      List<String> kept = new ArrayList<>();
      for (int i = 0; i < all.size(); i++) {
        String id = new ObjectMapper().readTree(all.get(i)).path("id").asText();
        kept.addAll(i % 4 == side ? List.of() : List.of(all.get(i)));
        gold.addAll(i % 4 < 2 ? List.of() : List.of(id + "\t" + id));
      }
      files.add(Files.write(work.path("paragraphs" + side + ".jsonl"), kept));
    }
    PackFolder folder = new PackFolder(packs);
    Path used = pair.second().code().equals("es") ? work.path("none") : packs;
    articles(
        "XQuAD paragraphs "
            + pair
            + (!used.equals(packs) ? ", no pack" : folder.has(pair) ? "" : ", through English"),
        pair,
        files,
        gold,
        used);
  }

  private void articles(
      String name, LanguagePair pair, List<Path> files, Set<String> gold, Path packs)
      throws IOException, InterruptedException {
    long time =
        Launcher.time(
            "2g",
            work.path("pairs.tsv"),
            "align",
            "articles",
            pair,
            files.get(0),
            files.get(1),
            "--packs",
            packs);
    List<String> found =
        Files.readAllLines(work.path("pairs.tsv")).stream()
            .map(line -> line.split("\t")[0] + "\t" + line.split("\t")[1])
            .toList();
    Figures.row(name, Figures.seconds(time), strictF1(found, gold));
  }

  /** Articles of four random sentences. */
  private void shortArticles(int count, Path packs) throws IOException, InterruptedException {
    List<String[]> pairs =
        SentenceHeaps.distinctPairs(data, "de", 1).stream()
            .filter(pair -> pair[0].length() < 150)
            .toList();
    List<Path> files = List.of(work.path("short.en.jsonl"), work.path("short.de.jsonl"));
    ObjectMapper json = new ObjectMapper();
    for (int side = 0; side < 2; side++) {
      int language = side;
      Random random = new Random(1);
      try (Writer out = Files.newBufferedWriter(files.get(side))) {
        for (int i = 0; i < count; i++) {
          String text =
              random
                  .ints(4, 0, pairs.size())
                  .mapToObj(each -> pairs.get(each)[language])
                  .collect(Collectors.joining(" "));
          out.write(json.writeValueAsString(Map.of("id", "a" + i, "text", text)) + "\n");
        }
      }
    }
    articles(
        String.format(Locale.ROOT, "%,d of four sentences, en-de", count),
        LanguagePair.parse("en-de"),
        files,
        IntStream.range(0, count).mapToObj(i -> "a" + i + "\ta" + i).collect(Collectors.toSet()),
        packs);
  }
}
