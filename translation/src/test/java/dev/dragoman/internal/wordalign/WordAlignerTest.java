package dev.dragoman.internal.wordalign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.seeds.Seeded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;

class WordAlignerTest {
  /** Word n translates as word n; neighbours are sometimes swapped, and a filler is put in. */
  @Seeded
  @Property(tries = 5)
  void recoversTheLinksOfAMadeUpLanguage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Sentences first = new Sentences();
    Sentences second = new Sentences();
    for (int i = 0; i < 600; i++) {
      List<String> words =
          random
              .ints(0, 150)
              .distinct()
              .limit(2 + random.nextInt(20))
              .mapToObj(Integer::toString)
              .toList();
      List<String> translation = new ArrayList<>(words);
      int swapped = random.nextInt(words.size() - 1);
      Collections.swap(translation, swapped, swapped + 1);
      translation.add(random.nextInt(words.size()), "filler");
      first.add(words);
      second.add(translation);
    }
    List<String> links = align(first, second);
    assertThat(align(first, second)).isEqualTo(links);
    int wrong = 0;
    for (int i = 0; i < first.size(); i++) {
      List<String> translation = IntStream.of(second.get(i)).mapToObj(second::type).toList();
      int[] words = first.get(i);
      String expected =
          IntStream.range(0, words.length)
              .mapToObj(at -> at + "-" + translation.indexOf(first.type(words[at])))
              .collect(Collectors.joining(" "));
      wrong += expected.equals(links.get(i)) ? 0 : 1;
    }
    assertThat(wrong).isLessThan(first.size() / 10);
  }

  private static List<String> align(Sentences first, Sentences second) throws IOException {
    String[] links = new String[first.size()];
    WordAligner.onSentences(first, second, Reporter.SILENT)
        .forEach((sentence, posteriors) -> links[sentence] = Links.format(Links.of(posteriors)));
    return List.of(links);
  }

  @Seeded
  @Property(tries = 200)
  void aWordsLinksAreProbabilities(
      @ForAll @IntRange(min = 1, max = 30) int generated,
      @ForAll @IntRange(min = 1, max = 30) int given,
      @ForAll long seed) {
    Random random = new Random(seed);
    for (PositionModel model :
        List.of(new DiagonalModel(2), new JumpModel(JumpModel.initialWeights()))) {
      float[][] cells = new float[generated][given];
      for (float[] row : cells) {
        IntStream.range(0, given).forEach(i -> row[i] = 0.001f + random.nextFloat());
      }
      // With no chance of being unlinked, each word's links must add up to exactly 1.
      model.posteriors(cells, new float[generated], generated, given);
      for (float[] row : cells) {
        assertThat(IntStream.range(0, given).mapToDouble(i -> row[i]).sum())
            .isCloseTo(1, Offset.offset(1e-4));
      }
    }
  }
}
