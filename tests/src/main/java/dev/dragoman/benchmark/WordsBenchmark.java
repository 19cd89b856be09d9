package dev.dragoman.benchmark;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.free.FreeSources;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Measures the word aligner and the term miner. */
@Command(
    name = "words",
    description = "Alignment error rate on the Hansards, and the speed and precision of lexicon.")
final class WordsBenchmark extends DataBenchmark {
  private static final int LEXICON_PAIRS = 100_000;
  private static final int TOP_TERMS = 1000;

  /** Cuts off punctuation and French elisions, as the Hansards have them. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "&\\w+;|\\b(?:qu|[cdjlmnst])['’]|['’](?:s|t|re|ve|ll|d|m)\\b|[\\p{L}\\p{N}]+|\\S");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Figures.header("what", "measured");
    List<String> test = Files.readAllLines(data.resolve("words/hansards.en-fr.txt"));
    List<String> lines =
        new ArrayList<>(test.stream().map(line -> line.toLowerCase(Locale.ROOT)).toList());
    Lines.of(data.resolve("bitext/general.en-fr.tsv.gz"))
        .forEach(
            line ->
                lines.add(
                    Stream.of(line.split("\t"))
                        .map(WordsBenchmark::tokenize)
                        .collect(Collectors.joining(" ||| "))));
    long time =
        Launcher.time(
            "4g",
            work.path("links.txt"),
            "align",
            "words",
            "en-fr",
            "--tokenized",
            Files.write(work.path("hansards.txt"), lines));
    Figures.row(
        "alignment error rate",
        errorRate(
            Files.readAllLines(work.path("links.txt")),
            Files.readAllLines(data.resolve("words/hansards.gold"))));
    Figures.row("align " + lines.size() + " pairs, both directions", Figures.seconds(time));
    lexicon("kyoto", LanguagePair.parse("en-ja"));
    lexicon("general", LanguagePair.parse("en-de"));
    return 0;
  }

  private static String tokenize(String text) {
    return TOKEN
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining(" "));
  }

  /**
   * Och and Ney's measure. Gold links count from 1; a sure one has a hyphen, a possible one a p.
   */
  static double errorRate(List<String> found, List<String> gold) {
    double hits = 0;
    double all = 0;
    for (int i = 0; i < gold.size(); i++) {
      Set<String> expected = new HashSet<>(List.of(gold.get(i).strip().split("\\s+")));
      all += expected.stream().filter(link -> link.contains("-")).count();
      for (String link : found.get(i).isEmpty() ? new String[0] : found.get(i).split(" ")) {
        String sure =
            Stream.of(link.split("-"))
                .map(position -> Integer.toString(Integer.parseInt(position) + 1))
                .collect(Collectors.joining("-"));
        hits += expected.contains(sure) ? 2 : expected.contains(sure.replace('-', 'p')) ? 1 : 0;
        all++;
      }
    }
    return 1 - hits / all;
  }

  private void lexicon(String corpus, LanguagePair pair) throws IOException, InterruptedException {
    Path text =
        Files.write(
            work.path("lexicon-input.tsv"),
            Lines.of(data.resolve("bitext/" + corpus + "." + pair + ".tsv.gz"))
                .subList(0, LEXICON_PAIRS));
    Path terms = work.path("lexicon-" + pair + ".tsv");
    Figures.row(
        "`lexicon` on 100,000 " + corpus + " " + pair + " pairs",
        Figures.seconds(Launcher.time("2g", terms, "lexicon", pair, text)));
    Set<String> top = new HashSet<>();
    Files.readAllLines(terms).stream()
        .limit(TOP_TERMS)
        .forEach(line -> top.add(keys(line.split("\t")[0], line.split("\t")[1], pair)));
    int mined = top.size();
    for (Dictionary dictionary :
        new FreeSources(System.getenv(), Reporter.SILENT).dictionaries(pair)) {
      dictionary.read(
          pair,
          (first, second, weight, line) -> top.remove(keys(first, second, pair)),
          Reporter.SILENT);
    }
    Figures.row("of its top 1,000, entries of the public dictionaries", mined - top.size());
  }

  private static String keys(String first, String second, LanguagePair pair) {
    return Stream.of(Phrase.of(first, pair.first()), Phrase.of(second, pair.second()))
        .map(phrase -> phrase == null ? "" : phrase.key())
        .collect(Collectors.joining("\t"));
  }
}
