package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.Workspace;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Times {@code learn} on short pairs, and on sites of two sizes, from the public en-de pack in 2
 * GB.
 */
record LearningTimes(Path data, Workspace work) {
  private static final int SHORT_PAIRS = 20_000;
  private static final int MAX_SHORT_CHARACTERS = 110;
  private static final int SENTENCES_A_PAGE = 5;

  void print() throws IOException, InterruptedException {
    List<String> pairs = new ArrayList<>(Lines.of(data.resolve("bitext/general.en-de.tsv.gz")));
    Collections.shuffle(pairs, new Random(1));
    Figures.header("learning, 2 GB heap", "time");
    Path bitext =
        Files.write(
            work.path("short.tsv"),
            pairs.stream()
                .filter(pair -> pair.length() < MAX_SHORT_CHARACTERS)
                .limit(SHORT_PAIRS)
                .toList());
    Figures.row("20,000 short pairs", time("--bitext", bitext));
    for (int pages : new int[] {25_000, 100_000}) {
      Figures.row(
          String.format(Locale.ROOT, "%,d pages a side", pages),
          time(site(pairs, pages, 0), site(pairs, pages, 1)));
    }
  }

  private String time(Object first, Object second) throws IOException, InterruptedException {
    Path packs = Files.createDirectories(work.fresh("timed"));
    work.pack(work.path("dictionaries"), LanguagePair.parse("en-de"), "--public");
    Files.copy(work.path("dictionaries").resolve("en-de.pack"), packs.resolve("en-de.pack"));
    return Figures.seconds(
        Launcher.time(
            "2g",
            work.path("build.log"),
            "learn",
            "en-de",
            first,
            second,
            "--force",
            "--packs",
            packs));
  }

  /** Pages of random sentences, whose ids give nothing away. */
  private Path site(List<String> pairs, int pages, int side) throws IOException {
    Random sentences = new Random(2);
    Random ids = new Random(side);
    return Files.write(
        work.path("pages." + side + ".jsonl"),
        IntStream.range(0, pages)
            .mapToObj(
                page ->
                    JsonNodeFactory.instance
                        .objectNode()
                        .put("id", Long.toHexString(ids.nextLong()))
                        .put("lang", side == 0 ? "en" : "de")
                        .put(
                            "text",
                            sentences
                                .ints(SENTENCES_A_PAGE, 0, pairs.size())
                                .mapToObj(i -> pairs.get(i).split("\t", -1)[side])
                                .collect(Collectors.joining("\n")))
                        .toString())
            .toList());
  }
}
