package dev.dragoman.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.seeds.SeededTest;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.io.TempDir;

class LayeredPackTest {
  private static final LanguagePair PAIR = LanguagePair.parse("en-de");

  /** Gives a layer a quarter of every word that is known below it. */
  private static final LessonWeights QUARTER = new LessonWeights(1 / 3.0, 1 / 3.0, 1 / 3.0, 1e-9);

  @TempDir Path folder;

  private PackFile randomTable(Random random, int pairs) throws IOException {
    try (TableBuilder table = new TableBuilder(Files.createTempDirectory(folder, "pack"))) {
      Evidence evidence = table.newEvidence(1, 1);
      for (int i = 0; i < pairs; i++) {
        String first = "s" + random.nextInt(60);
        String second = "t" + random.nextInt(60);
        evidence.pair(
            new Phrase(first, first),
            new Phrase(second, second),
            Scores.ofCount(1 + random.nextInt(5)),
            0,
            0);
      }
      return PackFile.open(table.write(PAIR, Reporter.SILENT));
    }
  }

  private static Map<String, Float> rows(PackTable table, String key) {
    return table.rows(key).stream()
        .collect(Collectors.toMap(row -> row.target().key(), row -> row.scores().forward()));
  }

  private LayeredPack layered(PackFile base, Layer.Kind kind, PackFile added) throws IOException {
    Path file = Files.createTempFile(folder, "layered", ".pack");
    TaughtQueries queries = new TaughtQueries();
    queries.put(PAIR.first(), "Pendant  light?", List.of("Hängeleuchte"));
    LayeredPack.write(
        file,
        List.of(
            new Layer(Layer.Kind.BASE, base, LessonWeights.USUAL), new Layer(kind, added, QUARTER)),
        queries,
        "");
    return LayeredPack.open(file);
  }

  @SeededTest
  void everyRowIsTheMixtureOfTheLayersAndTheSameFromBothSides(Random random) throws IOException {
    try (PackFile base = randomTable(random, 100);
        PackFile added = randomTable(random, 40);
        LayeredPack pack = layered(base, Layer.Kind.SENTENCES, added)) {
      pack.verify();
      for (Language from : PAIR.languages()) {
        for (int word = 0; word < 60; word++) {
          String key = (from.equals(PAIR.first()) ? "s" : "t") + word;
          Map<String, Float> old = rows(base.table(from), key);
          Map<String, Float> learned = rows(added.table(from), key);
          double share = old.isEmpty() ? 1 : learned.isEmpty() ? 0 : 0.25;
          assertThat(rows(pack.table(from), key).keySet())
              .isEqualTo(
                  Stream.of(old, learned)
                      .flatMap(each -> each.keySet().stream())
                      .collect(Collectors.toSet()));
          for (TableRow row : pack.table(from).rows(key)) {
            String target = row.target().key();
            assertThat((double) row.scores().forward())
                .isCloseTo(
                    (1 - share) * old.getOrDefault(target, 0f)
                        + share * learned.getOrDefault(target, 0f),
                    Offset.offset(0.005));
            assertThat(row.scores().backward())
                .isCloseTo(
                    rows(pack.table(from).reversed(), target).get(key), Offset.offset(0.005f));
          }
        }
      }
    }
  }

  @SeededTest
  void queriesTeachOnlyTheDirectionThatTheyWereAskedIn(Random random) throws IOException {
    try (PackFile base = randomTable(random, 20);
        PackFile added = randomTable(random, 100);
        LayeredPack pack = layered(base, Layer.Kind.QUERIES_IN_FIRST, added)) {
      assertThat(pack.table(PAIR.first()).taughtQuery("pendant LIGHT"))
          .containsExactly("Hängeleuchte");
      assertThat(pack.table(PAIR.second()).taughtQuery("pendant light")).isEmpty();
      for (int word = 0; word < 60; word++) {
        assertThat(rows(pack.table(PAIR.second()), "t" + word))
            .isEqualTo(rows(base.table(PAIR.second()), "t" + word));
      }
    }
  }
}
