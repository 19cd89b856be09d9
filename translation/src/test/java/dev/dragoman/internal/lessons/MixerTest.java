package dev.dragoman.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.Layer;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixerTest {
  private static final LanguagePair PAIR = LanguagePair.parse("en-de");

  @TempDir Path folder;
  private Path base;

  @BeforeEach
  void buildBase() throws IOException {
    base = folder.resolve("en-de.pack");
    new PackBuilder(PAIR, Reporter.SILENT)
        .addDictionary(
            Files.writeString(folder.resolve("glossary.csv"), "hall,Halle\ndog,Hund\n"), 1)
        .build(base);
  }

  private static Lesson answer(LanguagePair pair, Lesson.Kind kind, String asked, String answer) {
    return Lesson.ofAnswers(pair, "answers", kind, Map.of(asked, List.of(answer)));
  }

  private static Lesson term(String asked, String answer) {
    return answer(PAIR, Lesson.Kind.TERMS, asked, answer);
  }

  private Path write(Mixer mixer) throws IOException {
    return mixer.write(Files.createTempDirectory(folder, "work"), Reporter.SILENT);
  }

  private Path mix(Lesson... lessons) throws IOException {
    return write(new Mixer(base, List.of(lessons), null, ""));
  }

  /** Each translation's first form with its p(t|s). */
  private static Map<String, Float> translations(Path file, String word) throws IOException {
    try (LayeredPack pack = LayeredPack.open(file)) {
      return pack.table(PAIR.first()).rows(word).stream()
          .collect(
              Collectors.toMap(row -> row.target().forms().get(0), row -> row.scores().forward()));
    }
  }

  private static List<Layer.Kind> layersOf(Path file) throws IOException {
    try (LayeredPack pack = LayeredPack.open(file)) {
      return pack.layers().stream().map(Layer::kind).toList();
    }
  }

  @Test
  void anAnswerTakesFourFifthsOfItsWordAndLeavesOthersAlone() throws IOException {
    Path mixed = mix(term("hall", "Flur"));

    assertThat(translations(mixed, "hall").get("Flur")).isCloseTo(0.8f, Offset.offset(0.02f));
    assertThat(translations(mixed, "hall")).containsOnlyKeys("Flur", "Halle");
    assertThat(translations(mixed, "dog"))
        .containsOnlyKeys("Hund")
        .isEqualTo(translations(base, "dog"));
  }

  @Test
  void aLaterAnswerReplacesAnEarlierOne() throws IOException {
    assertThat(translations(mix(term("hall", "Flur"), term("hall", "Diele")), "hall"))
        .containsOnlyKeys("Diele", "Halle");
  }

  @Test
  void eachKindOfLessonIsOneLayerInAFixedOrder() throws IOException {
    Path mixed =
        mix(
            term("hall", "Flur"),
            answer(PAIR.reversed(), Lesson.Kind.QUERIES, "rotes Sofa", "red sofa"),
            term("lamp", "Leuchte"),
            answer(PAIR, Lesson.Kind.QUERIES, "oak table", "Eichentisch"));

    assertThat(layersOf(mixed))
        .containsExactly(
            Layer.Kind.BASE,
            Layer.Kind.QUERIES_IN_FIRST,
            Layer.Kind.QUERIES_IN_SECOND,
            Layer.Kind.TERMS);
    try (LayeredPack pack = LayeredPack.open(mixed)) {
      assertThat(pack.table(PAIR.second()).taughtQuery("rotes sofa")).containsExactly("red sofa");
      assertThat(pack.table(PAIR.first()).taughtQuery("rotes sofa")).isEmpty();
    }
  }

  @Test
  void withoutABaseTheLessonsAreThePack() throws IOException {
    Path mixed = write(new Mixer(null, List.of(term("hall", "Flur")), null, ""));

    assertThat(layersOf(mixed)).containsExactly(Layer.Kind.TERMS);
    assertThat(translations(mixed, "hall")).containsOnlyKeys("Flur");
  }

  @Test
  void aLayerIsTakenOverOnlyForTheSameLessonsOnTheSameBase() throws IOException {
    Lesson lesson = term("hall", "Flur");
    Path earlier = mix(lesson);
    // It has the digest of the first, so its own answer shows only if the layer is built anew.
    List<Lesson> twin = List.of(lesson.withPairs(term("hall", "Diele").pairs()));

    assertThat(translations(write(new Mixer(base, twin, earlier, "")), "hall"))
        .containsOnlyKeys("Flur", "Halle");
    assertThat(translations(write(new Mixer(null, twin, earlier, "")), "hall"))
        .containsOnlyKeys("Diele");
    assertThat(
            translations(
                write(new Mixer(base, List.of(term("hall", "Saal")), earlier, "")), "hall"))
        .containsOnlyKeys("Saal", "Halle");
  }
}
