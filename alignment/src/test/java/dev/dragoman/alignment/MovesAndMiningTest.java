package dev.dragoman.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.internal.mining.SentenceMiner;
import dev.dragoman.internal.sentences.IterativeAligner;
import dev.dragoman.internal.sentences.TimeEvidence;
import dev.dragoman.seeds.SeededTest;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovesAndMiningTest {
  private Pack pack;
  private Translator translator;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    pack = MadeUpText.pack(folder);
    translator = pack.translator(MadeUpText.PAIR.first());
  }

  @AfterEach
  void close() throws IOException {
    pack.close();
  }

  private static List<List<String>> pairs(long seed, int count) {
    return Stream.generate(new MadeUpText(seed)::next).limit(count).toList();
  }

  private static List<String> side(List<List<String>> pairs, int side) {
    return pairs.stream().map(pair -> pair.get(side)).toList();
  }

  private static List<Sentence> sentences(List<String> texts) {
    return texts.stream().map(text -> new Sentence(text, false)).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void movedRunsArePairedAndEverySentenceIsInOneBead(int seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> pairs = pairs(seed, 300);
    List<String> moved = new ArrayList<>(side(pairs, 1));
    for (int length : List.of(1, 3, 8, 70)) {
      int start = random.nextInt(moved.size() - length - 40);
      Collections.rotate(moved.subList(start, start + length + 40), -length);
    }
    random.ints(5, 0, moved.size()).forEach(at -> moved.add(at, ""));
    List<Sentence> source = sentences(side(pairs, 0));
    List<Sentence> target = sentences(moved);
    List<Bead> beads =
        new SentenceAligner(MadeUpText.PAIR, translator)
            .alignFollowingMoves(
                source,
                target,
                message -> {
                  throw new AssertionError(message);
                });
    assertThat(
            beads.stream()
                .flatMap(bead -> IntStream.range(bead.sourceStart(), bead.sourceEnd()).boxed()))
        .isEqualTo(IntStream.range(0, source.size()).boxed().toList());
    assertThat(
            beads.stream()
                .flatMap(bead -> IntStream.range(bead.targetStart(), bead.targetEnd()).boxed())
                .sorted())
        .isEqualTo(IntStream.range(0, target.size()).boxed().toList());
    assertThat(
            beads.stream()
                .filter(
                    bead ->
                        pairs.contains(List.of(bead.sourceText(source), bead.targetText(target)))))
        .hasSizeGreaterThan(290);
  }

  @Test
  void unrelatedTextsGetAWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    new SentenceAligner(MadeUpText.PAIR, translator)
        .alignFollowingMoves(
            sentences(side(pairs(1, 50), 0)), sentences(side(pairs(2, 50), 1)), warnings::add);
    assertThat(warnings).singleElement().asString().contains("do not look like translations");
  }

  @SeededTest
  void timesAlignSubtitlesWhoseWordsSayNothing(Random random) throws IOException {
    List<TimeEvidence.Span> first = new ArrayList<>();
    List<TimeEvidence.Span> second = new ArrayList<>();
    List<Integer> partners = new ArrayList<>();
    double time = 0;
    for (int i = 0; i < 120; i++) {
      time += 2.5 + 6 * random.nextDouble();
      first.add(new TimeEvidence.Span(time, time + 2));
      if (i % 7 != 3) {
        partners.add(i);
        second.add(new TimeEvidence.Span(time * 25 / 23.976 + 31, (time + 2) * 25 / 23.976 + 31));
      }
    }
    List<Bead> beads =
        new IterativeAligner(MadeUpText.PAIR, null, Map.of())
            .align(
                sentences(Collections.nCopies(first.size(), "Ba ba.")),
                sentences(Collections.nCopies(second.size(), "No no.")),
                new TimeEvidence(first, second),
                false,
                Reporter.SILENT);
    assertThat(
            beads.stream()
                .filter(Bead::isPair)
                .map(bead -> List.of(bead.sourceStart(), bead.sourceEnd())))
        .isEqualTo(partners.stream().map(i -> List.of(i, i + 1)).toList());
  }

  @Test
  void hiddenPairsAreMined() throws IOException {
    List<List<String>> pairs = pairs(1, 1950);
    List<String> targets =
        Stream.concat(side(pairs, 1).stream().limit(50), side(pairs, 1).stream().skip(1000))
            .toList();
    List<SentenceMiner.Found> found =
        SentenceMiner.mine(
                MadeUpText.PAIR,
                translator,
                side(pairs, 0).subList(0, 1000),
                targets,
                Reporter.SILENT)
            .stream()
            .filter(each -> each.probability() >= 0.5)
            .toList();
    assertThat(found)
        .hasSizeGreaterThan(30)
        .allMatch(each -> each.source() == each.target() && each.source() < 50);
  }

  @Test
  void functionWordsTellTwinsApart() throws IOException {
    assertThat(
            SentenceMiner.mine(
                LanguagePair.parse("en-de"),
                null,
                List.of("We are in Oslo."),
                List.of("Er war in Oslo.", "Wir sind in Oslo.", "Sie waren in Oslo."),
                Reporter.SILENT))
        .extracting(SentenceMiner.Found::target)
        .containsExactly(1);
  }
}
