package dev.dragoman.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnerTest {
  private static final LanguagePair PAIR = LanguagePair.parse("en-de");

  @TempDir Path folder;
  private Path pack;

  @BeforeEach
  void buildPack() throws IOException {
    pack = folder.resolve("en-de.pack");
    new PackBuilder(PAIR, Reporter.SILENT)
        .addDictionary(Files.writeString(folder.resolve("glossary.csv"), "dog,Hund\nred,rot\n"), 1)
        .build(pack);
  }

  private Learner learner(Learner.Destination destination) throws IOException {
    return new Learner(PAIR, pack, destination, false, false, Reporter.SILENT);
  }

  private Learner live() throws IOException {
    return learner(Learner.Destination.LIVE);
  }

  private static Lesson term(String asked, String answer) {
    return Lesson.ofAnswers(PAIR, "answers", Lesson.Kind.TERMS, Map.of(asked, List.of(answer)));
  }

  private static List<String> translations(Path file, String word) throws IOException {
    try (LayeredPack opened = LayeredPack.open(file)) {
      return opened.table(PAIR.first()).rows(word).stream()
          .map(row -> row.target().forms().get(0))
          .toList();
    }
  }

  /** Each of some things beside each other one. */
  private static List<Lesson.Pair> sentences() {
    List<String> english = List.of("lamp", "chair", "shelf", "carpet", "mirror");
    List<String> german = List.of("Leuchte", "Stuhl", "Regal", "Teppich", "Spiegel");
    List<Lesson.Pair> pairs = new ArrayList<>();
    for (int i = 0; i < english.size(); i++) {
      for (int j = 0; j < english.size(); j++) {
        if (i != j) {
          pairs.add(
              new Lesson.Pair(
                  "We sell " + english.get(i) + " and " + english.get(j) + ".",
                  "Wir verkaufen " + german.get(i) + " und " + german.get(j) + ".",
                  1,
                  "line:" + pairs.size(),
                  ""));
        }
      }
    }
    return pairs;
  }

  @Test
  void sentencesAreLearnedOnceAndUndoneWithoutATrace() throws IOException {
    byte[] before = Files.readAllBytes(pack);
    try (Learner learner = live()) {
      assertThat(learner.learn(sentences(), false, "shop").verdict())
          .isEqualTo(Outcome.Verdict.LEARNED);
      assertThat(translations(pack, "shelf")).startsWith("Regal");
      assertThat(translations(pack, "dog")).containsExactly("Hund");

      List<Lesson.Pair> reordered = sentences();
      Collections.reverse(reordered);
      assertThat(learner.learn(reordered, false, "again").verdict())
          .isEqualTo(Outcome.Verdict.KNOWN);
      assertThat(learner.undo().name()).isEqualTo("shop");
    }
    assertThat(pack).hasBinaryContent(before);
  }

  @Test
  void sentencesThatWereNotTranslatedTeachNothing() throws IOException {
    List<Lesson.Pair> copied =
        List.of(new Lesson.Pair("We sell red lamps.", "We sell red lamps.", 1, "line:1", ""));
    try (Learner learner = live()) {
      assertThatThrownBy(() -> learner.learn(copied, true, "shop"))
          .hasMessageContaining("Nothing can be learned from shop");
    }
  }

  @Test
  void onlyNewAnswersCount() throws IOException {
    try (Learner learner = live()) {
      assertThat(learner.answers().teach(term("hall", "Flur"))).isEqualTo(1);
      assertThat(learner.answers().teach(term("Hall", "Flur"))).isZero();
      assertThat(learner.answers().soFar(Lesson.Kind.TERMS))
          .isEqualTo(Map.of("hall", List.of("Flur")));
      assertThat(learner.answers().soFar(Lesson.Kind.QUERIES)).isEmpty();
    }
  }

  @Test
  void anAnswerThatWasReplacedCanBeGivenAgain() throws IOException {
    for (String answer : List.of("Flur", "Diele", "Flur")) {
      try (Learner learner = live()) {
        learner.answers().teach(term("hall", answer));
      }
      assertThat(translations(pack, "hall")).containsExactly(answer);
    }
  }

  @Test
  void aStagedLessonReachesTheLivePackOnlyWhenItIsAccepted() throws IOException {
    try (Learner learner = learner(Learner.Destination.STAGED)) {
      learner.answers().teach(term("hall", "Flur"));
      learner.answers().teach(term("lamp", "Leuchte"));
      learner.undo();
    }
    assertThat(translations(pack, "hall")).isEmpty();
    assertThat(translations(PackFolder.stagedBeside(pack), "hall")).containsExactly("Flur");

    try (Learner learner = live()) {
      assertThat(learner.accept()).hasSize(1);
    }
    assertThat(translations(pack, "hall")).containsExactly("Flur");
    assertThat(translations(pack, "lamp")).isEmpty();
    assertThat(PackFolder.stagedBeside(pack)).doesNotExist();
  }

  @Test
  void aSecondRunIsRefusedUntilTheFirstHasEnded() throws IOException {
    try (Learner unused = live()) {
      assertThatThrownBy(this::live).hasMessageContaining("Another run is at work");
    }
    try (Learner next = live()) {
      assertThat(next.answers().teach(term("hall", "Flur"))).isEqualTo(1);
    }
  }
}
