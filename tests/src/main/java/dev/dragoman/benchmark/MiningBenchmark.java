package dev.dragoman.benchmark;

import dev.dragoman.alignment.SentenceAligner;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.benchmark.fitting.MiningFit;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.SentenceHeaps;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures mining as BUCC does, filtering under noise, and the following of moved paragraphs. */
@Command(name = "mining", description = "Sentence mining, corpus filtering and moved text.")
final class MiningBenchmark extends DataBenchmark {
  private static final int SIDE = 50_000;
  private static final int NEWS_SIDE = 20_000;
  private static final int SENTENCES_PER_PAIR = 40;
  private static final int CLEAN = 10_000;

  @Option(names = "--seed", description = "Of the samples. The odds were fitted on 1. Default: 2.")
  long seed = 2;

  @Option(
      names = "--fit",
      paramLabel = "DIR",
      description = "Only fit the network, and write it here.")
  @Nullable Path fitted;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    if (fitted != null) {
      fit(packs, fitted);
      return 0;
    }
    Figures.header("align mine", "precision", "recall", "F1", "time");
    for (String language : List.of("de", "fr")) {
      mine(
          "all",
          language,
          SentenceHeaps.draw(data, language, seed, SIDE, SIDE / SENTENCES_PER_PAIR),
          SIDE / SENTENCES_PER_PAIR);
      mine(
          "news",
          language,
          SentenceHeaps.drawNews(data, language, seed, NEWS_SIDE, NEWS_SIDE / SENTENCES_PER_PAIR),
          NEWS_SIDE / SENTENCES_PER_PAIR);
    }
    System.out.println();
    Figures.header(
        "align filter",
        "good kept",
        "bad dropped",
        "untranslated",
        "repeated",
        "wrong language",
        "misaligned");
    for (String language : List.of("de", "fr", "es", "ja", "zh")) {
      filter(language, packs);
    }
    System.out.println();
    Figures.header("recall of gold beads", "unmoved", "5% moved", "the same, --in-order");
    moves("de-fr", List.of(data.resolve("sentences/textberg/dev")), packs);
    moves("zh-en", AlignmentBenchmark.novels(data), packs);
    return 0;
  }

  /** French is left out, and the samples have twice the true pairs of those that are measured. */
  private void fit(Path packs, Path folder) throws IOException, InterruptedException {
    MiningFit fit = new MiningFit();
    int hidden = 2 * NEWS_SIDE / SENTENCES_PER_PAIR;
    for (String language : List.of("de", "es", "ja", "zh")) {
      LanguagePair pair = LanguagePair.parse("en-" + language);
      work.pack(packs, pair, "--public");
      SentenceHeaps heaps =
          SentenceHeaps.draw(data, language, 1, language.equals("de") ? SIDE : NEWS_SIDE, hidden);
      try (Pack pack = Pack.open(new PackFolder(packs).fileOf(pair))) {
        fit.add(pair, pack.translator(pair.first()), heaps, hidden);
        if (language.equals("de")) {
          fit.add(
              pair,
              pack.translator(pair.first()),
              SentenceHeaps.drawNews(data, language, 1, NEWS_SIDE, hidden),
              hidden);
        } else if (language.equals("es")) {
          fit.add(pair, null, heaps, hidden);
        }
      }
    }
    fit.write(folder);
  }

  private void mine(String name, String language, SentenceHeaps heaps, int hidden)
      throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    List<List<String>> sides = heaps.sides();
    List<Path> files = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      List<String> lines = new ArrayList<>(sides.get(side));
      Collections.shuffle(lines, new Random(side));
      files.add(Files.write(work.path("heap" + side + ".txt"), lines));
    }
    work.pack(packs, LanguagePair.parse("en-" + language), "--public");
    long time =
        Launcher.time(
            "2g",
            work.path("mined.tsv"),
            "align",
            "mine",
            "en-" + language,
            files.get(0),
            files.get(1),
            "--lines",
            "--packs",
            packs);
    Set<String> gold =
        IntStream.range(0, hidden)
            .mapToObj(i -> Cells.tabbed(sides.get(0).get(i), sides.get(1).get(i)))
            .collect(Collectors.toSet());
    List<String> found = Files.readAllLines(work.path("mined.tsv"));
    double right =
        found.stream()
            .filter(line -> gold.contains(line.substring(0, line.lastIndexOf('\t'))))
            .count();
    Figures.row(
        name + " en-" + language + ", " + sides.get(0).size() + " a side",
        right / found.size(),
        right / hidden,
        2 * right / (found.size() + hidden),
        Figures.seconds(time));
  }

  /**
   * Rows of two sides and a kind, which is 0 for the good ones. Repeats come after their originals.
   */
  static List<String[]> noisy(Path data, String language, long seed, int clean) throws IOException {
    Iterator<String[]> pairs = SentenceHeaps.distinctPairs(data, language, seed).iterator();
    Iterator<String[]> foreign =
        SentenceHeaps.distinctPairs(data, language.equals("fr") ? "es" : "fr", seed).iterator();
    List<String[]> rows =
        Stream.generate(pairs::next)
            .limit(clean)
            .map(pair -> new String[] {pair[0], pair[1], "0"})
            .collect(Collectors.toList());
    List<String[]> repeats =
        rows.stream().limit(clean / 5).map(row -> new String[] {row[0], row[1], "2"}).toList();
    for (int i = 0; i < clean / 5; i++) {
      String copied = pairs.next()[i % 2];
      String[] other = foreign.next();
      rows.add(new String[] {copied, copied, "1"});
      rows.add(new String[] {other[0], other[1], "3"});
      rows.add(new String[] {pairs.next()[0], pairs.next()[1], "4"});
    }
    Collections.shuffle(rows, new Random(seed));
    rows.addAll(repeats);
    return rows;
  }

  private void filter(String language, Path packs) throws IOException, InterruptedException {
    List<String[]> rows = noisy(data, language, seed, CLEAN);
    Path file = Files.write(work.path("noisy.tsv"), rows.stream().map(Cells::tabbed).toList());
    work.pack(packs, LanguagePair.parse("en-" + language), "--public");
    Launcher.time(
        "2g", work.path("kept.tsv"), "align", "filter", "en-" + language, file, "--packs", packs);
    double[] kept = new double[5];
    Files.readAllLines(work.path("kept.tsv"))
        .forEach(line -> kept[line.charAt(line.length() - 1) - '0']++);
    double each = CLEAN / 5.0;
    Figures.row(
        "en-" + language,
        kept[0] / CLEAN,
        1 - Arrays.stream(kept, 1, 5).sum() / 4 / each,
        1 - kept[1] / each,
        1 - kept[2] / each,
        1 - kept[3] / each,
        1 - kept[4] / each);
  }

  /** The gold texts mark no paragraphs, so a run of one to six beads stands for one. */
  private void moves(String name, List<Path> stems, Path packs)
      throws IOException, InterruptedException {
    LanguagePair pair = LanguagePair.parse(name);
    work.pack(packs, pair, "--public");
    Random random = new Random(seed);
    double[] found = new double[3];
    int all = 0;
    try (Pack pack = Pack.open(new PackFolder(packs).fileOf(pair))) {
      SentenceAligner aligner = new SentenceAligner(pair, pack.translator(pair.first()));
      for (Path stem : stems.size() == 1 ? Collections.nCopies(4, stems.get(0)) : stems) {
        List<BeadsBenchmark.Unit> units = BeadsBenchmark.read(stem, pair);
        List<List<BeadsBenchmark.Unit>> paragraphs = new ArrayList<>();
        for (int start = 0, end; start < units.size(); start = end) {
          end = Math.min(units.size(), start + 1 + random.nextInt(6));
          paragraphs.add(units.subList(start, end));
        }
        for (int i = 0; i < Math.round(paragraphs.size() * 0.05); i++) {
          paragraphs.add(
              random.nextInt(paragraphs.size()),
              paragraphs.remove(random.nextInt(paragraphs.size())));
        }
        Set<List<String>> gold =
            units.stream()
                .filter(unit -> !unit.source().isEmpty() && !unit.target().isEmpty())
                .map(unit -> Stream.concat(unit.source().stream(), unit.target().stream()).toList())
                .collect(Collectors.toSet());
        all += gold.size();
        List<Sentence> source = sentences(units.stream().flatMap(unit -> unit.source().stream()));
        for (int run = 0; run < found.length; run++) {
          List<Sentence> target =
              sentences(
                  (run == 0 ? units.stream() : paragraphs.stream().flatMap(List::stream))
                      .flatMap(unit -> unit.target().stream()));
          found[run] +=
              (run < 2
                      ? aligner.alignFollowingMoves(source, target, Reporter.SILENT)
                      : aligner.align(source, target, Reporter.SILENT))
                  .stream()
                      .map(
                          bead ->
                              Stream.concat(
                                      source.subList(bead.sourceStart(), bead.sourceEnd()).stream(),
                                      target.subList(bead.targetStart(), bead.targetEnd()).stream())
                                  .map(Sentence::text)
                                  .toList())
                      .distinct()
                      .filter(gold::contains)
                      .count();
        }
      }
    }
    Figures.row(name, found[0] / all, found[1] / all, found[2] / all);
  }

  private static List<Sentence> sentences(Stream<String> lines) {
    return lines.map(line -> new Sentence(line, false)).toList();
  }
}
