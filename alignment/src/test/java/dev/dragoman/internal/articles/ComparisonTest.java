package dev.dragoman.internal.articles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.alignment.ArticleMatcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final Comparison PAIR = new Comparison(0, 0, 2, 1);

  private static double scoreBeside(Comparison... rivals) {
    return Comparison.rank(Stream.concat(Stream.of(PAIR), Stream.of(rivals)).toList(), PAIR::equals)
        .get(0)
        .getValue();
  }

  @Test
  void aBetterPartnerOfEitherArticleRulesAPairOut() {
    assertThat(scoreBeside()).isGreaterThan(ArticleMatcher.DEFAULT_THRESHOLD);
    assertThat(scoreBeside(new Comparison(0, 1, 5, 1)))
        .isEqualTo(scoreBeside(new Comparison(1, 0, 5, 1)))
        .isLessThan(ArticleMatcher.DEFAULT_THRESHOLD);
  }

  @Test
  void copiesOfEitherArticleAreNoRivals() {
    assertThat(
            scoreBeside(
                new Comparison(0, 1, 2, 1), new Comparison(1, 0, 2, 1), new Comparison(1, 1, 2, 1)))
        .isEqualTo(scoreBeside());
  }

  @Test
  void otherArticlesPairsAndHopelessRivalsCostNothing() {
    assertThat(scoreBeside(new Comparison(1, 1, 9, 1), new Comparison(0, 2, -9, 0)))
        .isEqualTo(scoreBeside());
  }
}
