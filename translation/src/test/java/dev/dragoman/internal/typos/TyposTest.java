package dev.dragoman.internal.typos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.spelling.Edits;
import dev.dragoman.seeds.Seeded;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TyposTest {
  @ParameterizedTest
  @CsvSource({
    "bicycel, bicycle",
    "libary, library",
    "libaries, library",
    "informatoin, information",
    "infromatoin, information",
    "jouse, house",
    "footr, footer",
    "dictionery, dictionary",
    "thouse, ''",
    "bycicel, ''",
    "library, ''",
    "hse, ''",
    "h0use, ''"
  })
  void findsTheLikeliestWordNearby(String typed, String meant, @TempDir Path folder)
      throws IOException {
    Path glossary =
        Files.writeString(
            folder.resolve("glossary.csv"),
            "bicycle,Fahrrad\n"
                + "library,Bibliothek\n"
                + "information,Auskunft\n"
                + "house,Haus\n"
                + "house,Gebäude\n"
                + "foot,Fuß\nfoot,Sockel\nfooter,Fußzeile\ndictionary,Wörterbuch\n"
                + "louse,Laus\n");
    Path file = folder.resolve("en-de.pack");
    new PackBuilder(LanguagePair.parse("en-de"), Reporter.SILENT)
        .addDictionary(glossary, 1)
        .build(file);
    try (Pack pack = Pack.open(file)) {
      Word word = WordSplitter.of(Language.ENGLISH).split(typed).get(0);
      assertThat(Typos.correct(word, pack.translator(Language.ENGLISH).table()).orElse(""))
          .isEqualTo(meant);
    }
  }

  @Seeded
  @Property
  void everyNeighbourIsOneEditAway(
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 6) String word) {
    assertThat(Edits.neighbours(word, "abc"))
        .isNotEmpty()
        .allMatch(near -> Edits.between(word, near) == 1);
  }
}
