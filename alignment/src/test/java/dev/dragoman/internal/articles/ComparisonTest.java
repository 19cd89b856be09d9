package dev.dragoman.internal.articles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void aTranslationBeatsALongerTextWithMostOfItsWords() {
    Comparison translation = new Comparison(0, 0, 0.8, 2.25);
    for (Comparison twin :
        List.of(new Comparison(0, 1, 0.83, 0.37), new Comparison(1, 0, 0.83, 0.37))) {
      assertThat(Comparison.rank(List.of(twin, translation)))
          .extracting(Map.Entry::getKey)
          .containsExactly(translation, twin);
    }
  }

  @Test
  void aRivalThatCoversLittleCountsByItsCoverageAlone() {
    Comparison translation = new Comparison(0, 0, 0.75, 0.3);
    assertThat(Comparison.rank(List.of(translation, new Comparison(0, 1, 0.25, 3))).get(0))
        .isEqualTo(Map.entry(translation, 0.6875));
  }
}
