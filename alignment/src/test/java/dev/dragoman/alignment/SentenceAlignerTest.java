package dev.dragoman.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.seeds.Seeded;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SentenceAlignerTest {
  @TempDir Path folder;
  private final MadeUpText text = new MadeUpText(1);
  private final List<Sentence> source = new ArrayList<>();
  private final List<Sentence> target = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();

  /** Adds a bead: the same words on both sides, cut into different numbers of sentences. */
  private void add(int sources, int targets) {
    List<List<String>> pairs =
        Stream.generate(text::next).limit(Math.max(sources, targets)).toList();
    expected.add(
        numbers(
            new Bead(
                source.size(),
                source.size() + sources,
                target.size(),
                target.size() + targets,
                1,
                1)));
    for (int side = 0; side < 2; side++) {
      int language = side;
      int count = side == 0 ? sources : targets;
      List<String> words =
          pairs.stream().flatMap(pair -> Stream.of(pair.get(language).split(" "))).toList();
      for (int i = 0; i < count; i++) {
        // A 2-to-2 bead is one only if its two cuts differ.
        double shift = sources == targets ? (side - 0.5) * 0.9 : 0;
        int from = i == 0 ? 0 : (int) (words.size() * (i + shift) / count);
        int to = i == count - 1 ? words.size() : (int) (words.size() * (i + 1 + shift) / count);
        (side == 0 ? source : target)
            .add(new Sentence(String.join(" ", words.subList(from, to)), false));
      }
    }
  }

  private void addPairs(int count) {
    IntStream.range(0, count).forEach(i -> add(1, 1));
  }

  private static String numbers(Bead bead) {
    return bead.toString().replaceFirst(":[0-9.]+$", "");
  }

  private List<String> align() throws IOException {
    try (Pack pack = MadeUpText.pack(folder)) {
      return new SentenceAligner(MadeUpText.PAIR, pack.translator(MadeUpText.PAIR.first()))
          .align(source, target, Reporter.SILENT).stream()
              .map(SentenceAlignerTest::numbers)
              .toList();
    }
  }

  @Test
  void findsEveryShapeOfBead() throws IOException {
    for (int[] shape :
        new int[][] {{1, 2}, {2, 1}, {2, 2}, {2, 3}, {3, 2}, {1, 6}, {5, 1}, {1, 0}, {0, 1}}) {
      addPairs(12);
      add(shape[0], shape[1]);
    }
    addPairs(12);
    assertThat(align()).isEqualTo(expected);
  }

  @Test
  void aMissingChapterDoesNotDerailIt() throws IOException {
    addPairs(700);
    IntStream.range(0, 900).forEach(i -> add(1, 0));
    addPairs(700);
    IntStream.range(0, 300).forEach(i -> add(0, 1));
    Set<String> wrong = new HashSet<>(expected);
    align().forEach(wrong::remove);
    assertThat(wrong).hasSizeLessThan(10);
  }

  @Seeded
  @Property(tries = 50)
  void everySentenceIsInExactlyOneBead(
      @ForAll("texts") List<Sentence> first, @ForAll("texts") List<Sentence> second)
      throws IOException {
    List<Bead> beads =
        new SentenceAligner(LanguagePair.parse("en-de"), null)
            .align(first, second, Reporter.SILENT);
    assertThat(
            beads.stream()
                .flatMap(bead -> IntStream.range(bead.sourceStart(), bead.sourceEnd()).boxed()))
        .isEqualTo(IntStream.range(0, first.size()).boxed().toList());
    assertThat(
            beads.stream()
                .flatMap(bead -> IntStream.range(bead.targetStart(), bead.targetEnd()).boxed()))
        .isEqualTo(IntStream.range(0, second.size()).boxed().toList());
    assertThat(beads).allMatch(bead -> bead.probability() >= 0 && bead.probability() <= 1);
  }

  @Provide
  Arbitrary<List<Sentence>> texts() {
    return Arbitraries.of(
            "",
            "?",
            "1848",
            "Berlin 1848.",
            "A sentence of some length, about Berlin.",
            "東京",
            "long ".repeat(300))
        .map(sentence -> new Sentence(sentence, false))
        .list()
        .ofMaxSize(160);
  }
}
