package dev.dragoman.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackMergerTest {
  private static final LanguagePair PAIR = LanguagePair.parse("en-de");
  @TempDir Path folder;

  private PackFile randomPack(Random random, int pairs) throws IOException {
    try (TableBuilder table = new TableBuilder(Files.createTempDirectory(folder, "pack"))) {
      Evidence evidence = table.newEvidence(1, 1);
      for (int i = 0; i < pairs; i++) {
        String first = "s" + random.nextInt(60);
        String second = "t" + random.nextInt(60);
        evidence.pair(
            new Phrase(first, first + "-" + random.nextInt(3)),
            new Phrase(second, second + "-" + random.nextInt(3)),
            Scores.ofCount(1 + random.nextInt(5)),
            0,
            0);
      }
      return PackFile.open(table.write(PAIR, Reporter.SILENT));
    }
  }

  /** The probabilities of a key's translations, and how each is written. */
  private static Map<String, Float> rows(StoredTable table, String key, Set<String> wordings) {
    Map<String, Float> rows = new HashMap<>();
    int id = table.idOf(key);
    for (StoredRow row : id < 0 ? List.<StoredRow>of() : table.storedRows(id)) {
      Headword target = table.reversed().headword(row.target());
      rows.put(target.key(), row.scores().forward());
      row.wordings()
          .forEach(
              each ->
                  wordings.add(
                      table.headword(id).forms().get(each.source())
                          + " "
                          + target.forms().get(each.target())));
    }
    return rows;
  }

  @Test
  void everyRowIsTheMixtureOfBothPacksInTheirOwnWordings() throws IOException {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      try (PackFile base = randomPack(random, 100);
          PackFile added = randomPack(random, 40);
          PackFile merged =
              PackFile.open(
                  PackMerger.merge(
                      base,
                      added,
                      (known, seen) -> 0.25,
                      Files.createTempDirectory(folder, "merged")))) {
        merged.verify();
        for (Language language : PAIR.languages()) {
          for (int word = 0; word < 60; word++) {
            String key = (language.equals(PAIR.first()) ? "s" : "t") + word;
            Set<String> expected = new HashSet<>();
            Set<String> actual = new HashSet<>();
            Map<String, Float> old = rows(base.table(language), key, expected);
            Map<String, Float> learned = rows(added.table(language), key, expected);
            double share = old.isEmpty() ? 1 : learned.isEmpty() ? 0 : 0.25;
            rows(merged.table(language), key, actual)
                .forEach(
                    (target, probability) ->
                        assertThat((double) probability)
                            .isCloseTo(
                                (1 - share) * old.getOrDefault(target, 0f)
                                    + share * learned.getOrDefault(target, 0f),
                                within(0.005)));
            assertThat(actual).isEqualTo(expected);
          }
        }
      }
    }
  }
}
