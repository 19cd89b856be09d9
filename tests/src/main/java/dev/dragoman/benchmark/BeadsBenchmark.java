package dev.dragoman.benchmark;

import dev.dragoman.alignment.Bead;
import dev.dragoman.alignment.SentenceAligner;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures whether a bead's probability is the share of such beads that are right. */
@Command(
    name = "beads",
    description = "Bead probabilities on gold texts with wrong sentences mixed in.")
final class BeadsBenchmark extends DataBenchmark {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final double NOISE = 0.1;
  private static final int[] EXCERPTS = {3, 6, 20};

  @Option(
      names = "--seed",
      description = "Of the noise. Probabilities were fitted on 1. Default: 2.")
  long seed = 2;

  private final int[] beads = new int[10];
  private final int[] right = new int[10];
  private final double[] sums = new double[10];

  /** The sentences of a gold bead. */
  record Unit(List<String> source, List<String> target) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    Random random = new Random(seed);
    for (String name : List.of("de-fr", "zh-en")) {
      LanguagePair pair = LanguagePair.parse(name);
      work.pack(packs, pair, "--public");
      try (Pack pack = Pack.open(new PackFolder(packs).fileOf(pair))) {
        for (Path stem :
            name.equals("de-fr")
                ? Collections.nCopies(2, data.resolve("sentences/textberg/dev"))
                : AlignmentBenchmark.novels(data)) {
          for (SentenceAligner aligner :
              List.of(
                  new SentenceAligner(pair, pack.translator(pair.first())),
                  new SentenceAligner(pair, null))) {
            measure(read(stem, pair), aligner, random);
          }
        }
      }
    }
    Figures.header("probability", "beads", "their mean", "right");
    for (int bin = 0; bin < beads.length; bin++) {
      Figures.row(
          bin / 10.0 + " to " + (bin + 1) / 10.0,
          beads[bin],
          sums[bin] / beads[bin],
          (double) right[bin] / beads[bin]);
    }
    return 0;
  }

  static List<Unit> read(Path stem, LanguagePair pair) throws IOException {
    List<String> source = Lines.of(Path.of(stem + "." + pair.first()));
    List<String> target = Lines.of(Path.of(stem + "." + pair.second()));
    return Lines.of(Path.of(stem + ".gold")).stream()
        .map(bead -> new Unit(pick(source, bead.split(":")[0]), pick(target, bead.split(":")[1])))
        .toList();
  }

  private static List<String> pick(List<String> lines, String numbers) {
    return NUMBER
        .matcher(numbers)
        .results()
        .map(number -> lines.get(Integer.parseInt(number.group())))
        .toList();
  }

  /**
   * The text whole and in excerpts: as it is, with sentences replaced or swapped, and unrelated.
   */
  private void measure(List<Unit> text, SentenceAligner aligner, Random random) throws IOException {
    Set<Unit> gold = Set.copyOf(text);
    for (int length :
        IntStream.concat(
                IntStream.of(text.size()),
                IntStream.range(0, 18).map(i -> EXCERPTS[i % EXCERPTS.length]))
            .toArray()) {
      int start = random.nextInt(text.size() - length + 1);
      List<Unit> clean = text.subList(start, start + length);
      List<Unit> noisy = new ArrayList<>(clean);
      for (int i = 0; i < length; i++) {
        int other = random.nextInt(length);
        if (random.nextDouble() < NOISE) {
          noisy.set(i, new Unit(noisy.get(i).source, text.get(random.nextInt(text.size())).target));
        } else if (random.nextDouble() < NOISE / 2 && other != i) {
          Unit first = noisy.get(i);
          noisy.set(i, new Unit(first.source, noisy.get(other).target));
          noisy.set(other, new Unit(noisy.get(other).source, first.target));
        }
      }
      count(clean, gold, aligner);
      count(noisy, gold, aligner);
      count(
          IntStream.range(0, Math.min(length, text.size() / 3))
              .mapToObj(
                  i ->
                      new Unit(
                          clean.get(i).source,
                          text.get((start + i + text.size() / 2) % text.size()).target))
              .toList(),
          gold,
          aligner);
    }
  }

  /** A bead is right if its sentences are a gold bead's, wherever the noise has put them. */
  private void count(List<Unit> units, Set<Unit> gold, SentenceAligner aligner) throws IOException {
    List<Sentence> source = new ArrayList<>();
    List<Sentence> target = new ArrayList<>();

    for (Unit unit : units) {

      unit.source.forEach(line -> source.add(new Sentence(line, false)));
      unit.target.forEach(line -> target.add(new Sentence(line, false)));
    }
    for (Bead bead :
        source.isEmpty() || target.isEmpty()
            ? List.<Bead>of()
            : aligner.alignFollowingMoves(source, target, Reporter.SILENT)) {
      if (bead.isPair()) {
        int bin = Math.min(9, (int) (10 * bead.probability()));
        beads[bin]++;
        sums[bin] += bead.probability();
        right[bin] +=
            gold.contains(
                    new Unit(
                        texts(source, bead.sourceStart(), bead.sourceEnd()),
                        texts(target, bead.targetStart(), bead.targetEnd())))
                ? 1
                : 0;
      }
    }
  }

  private static List<String> texts(List<Sentence> all, int from, int to) {
    return all.subList(from, to).stream().map(Sentence::text).toList();
  }
}
