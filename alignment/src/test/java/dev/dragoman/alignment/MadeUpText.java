package dev.dragoman.alignment;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random sentences in two languages whose words share nothing but a glossary. */
final class MadeUpText {
  static final LanguagePair PAIR = LanguagePair.parse("sw-yo");

  private static final int WORDS = 3000;

  private final Random random;

  MadeUpText(long seed) {
    random = new Random(seed);
  }

  private static String word(int side, int number) {
    return Integer.toString(number + 125, 5)
        .chars()
        .mapToObj(
            digit -> (side == 0 ? "bdklm" : "nrstf").charAt(digit - '0') + (side == 0 ? "a" : "o"))
        .collect(Collectors.joining());
  }

  /** A pack that knows every other word. */
  static Pack pack(Path folder) throws IOException {
    Path glossary =
        Files.write(
            folder.resolve("glossary.tsv"),
            IntStream.range(0, WORDS / 2)
                .mapToObj(i -> word(0, 2 * i) + "\t" + word(1, 2 * i))
                .toList());
    new PackBuilder(PAIR, Reporter.SILENT).addDictionary(glossary, 1).build(folder.resolve("pack"));
    return Pack.open(folder.resolve("pack"));
  }

  /** A sentence and its translation. */
  List<String> next() {
    int[] words =
        random
            .doubles(6 + random.nextInt(14))
            .mapToInt(rank -> (int) Math.pow(WORDS, Math.sqrt(rank)) - 1)
            .toArray();
    return Stream.of(0, 1)
        .map(
            side ->
                IntStream.of(words)
                    .mapToObj(number -> word(side, number))
                    .collect(Collectors.joining(" ", "Q", ".")))
        .toList();
  }
}
