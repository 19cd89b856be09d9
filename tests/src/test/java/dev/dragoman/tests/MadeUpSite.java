package dev.dragoman.tests;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dragoman.analysis.Language;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pages in English and German grammar with made-up words, which no dictionary has. */
final class MadeUpSite {
  static final int PAGES = 150;
  private static final int WORDS = 120;

  /** By side, then by number. */
  final List<List<String>> words = List.of(new ArrayList<>(), new ArrayList<>());

  final List<List<String>> titles = List.of(new ArrayList<>(), new ArrayList<>());
  final List<List<String>> texts = List.of(new ArrayList<>(), new ArrayList<>());

  /** Without numbers, nothing in a page is spelled as in its translation. */
  MadeUpSite(boolean withNumbers) {
    Random random = new Random(1);
    for (int i = 0; i < WORDS; i++) {
      words.get(0).add(word(random, "bdfglm", "ao") + "p");
      words.get(1).add(word(random, "krtvwz", "iu") + "x");
    }
    for (int page = 0; page < PAGES; page++) {
      int[] title = random.ints(2, 0, WORDS).toArray();
      List<StringJoiner> text = List.of(new StringJoiner("\n"), new StringJoiner("\n"));
      for (int left = 2 + random.nextInt(12); left > 0; left--) {
        int[] picks = random.ints(2 + random.nextInt(4), 0, WORDS).toArray();
        String end = withNumbers ? " in " + (1000 + random.nextInt(9000)) + "." : ".";
        text.get(0).add("This is the " + join(0, picks, " and the ") + end);
        text.get(1).add("Das ist der " + join(1, picks, " und der ") + end);
      }
      for (int side = 0; side < 2; side++) {
        titles.get(side).add(join(side, title, " "));
        texts
            .get(side)
            .add(text.get(side) + (side == 0 ? "\nAll rights reserved." : "\nZum Impressum."));
      }
    }
  }

  private static String word(Random random, String consonants, String vowels) {
    return IntStream.range(0, 8)
        .mapToObj(i -> i % 2 == 0 ? consonants : vowels)
        .map(letters -> "" + letters.charAt(random.nextInt(letters.length())))
        .collect(Collectors.joining());
  }

  private String join(int side, int[] picks, String between) {
    return IntStream.of(picks).mapToObj(words.get(side)::get).collect(Collectors.joining(between));
  }

  /** A side as JSON Lines, in which an id tells nothing of the counterpart. */
  Path write(Path file, int side) throws IOException {
    return Files.write(
        file,
        IntStream.range(0, PAGES)
            .mapToObj(
                page ->
                    JsonNodeFactory.instance
                        .objectNode()
                        .put("id", "p" + (page * (1 + 6 * side)) % PAGES)
                        .put("title", titles.get(side).get(page))
                        .put("text", texts.get(side).get(page))
                        .toString())
            .toList());
  }

  /** The share of the English words whose first translation in a folder's pack is the right one. */
  double learned(Path packs) throws IOException {
    try (Pack pack = Pack.open(new PackFolder(packs).fileOf(LanguagePair.parse("en-de")))) {
      return IntStream.range(0, WORDS)
              .filter(
                  i ->
                      pack
                          .translator(Language.ENGLISH)
                          .translate(words.get(0).get(i))
                          .get(0)
                          .translations()
                          .stream()
                          .limit(1)
                          .anyMatch(first -> first.text().equals(words.get(1).get(i))))
              .count()
          / (double) WORDS;
    }
  }
}
