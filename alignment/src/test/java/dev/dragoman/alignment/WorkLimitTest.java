package dev.dragoman.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkLimitTest {
  @Test
  void aComparisonStopsAtTheFirstCheckPastTheLimitAndChecksOften() throws IOException {
    String text =
        IntStream.range(0, 400)
            .mapToObj(i -> "Number " + i + " is here.")
            .collect(Collectors.joining(" "));
    ArticleMatcher matcher = new ArticleMatcher(LanguagePair.parse("en-de"), null);
    Article article = new Article("a", text);
    AtomicInteger checks = new AtomicInteger();
    try (WorkLimit unused = WorkLimit.apply(() -> checks.incrementAndGet() < 0)) {
      matcher.rank(article, List.of(article));
    }
    assertThat(checks).hasValueGreaterThan(3 * 400);
    int last = checks.getAndSet(0) - 1;
    try (WorkLimit unused = WorkLimit.apply(() -> checks.incrementAndGet() >= last)) {
      assertThatThrownBy(() -> matcher.rank(article, List.of(article)))
          .isInstanceOf(WorkLimit.Reached.class);
    }
    assertThat(checks).hasValue(last);
  }
}
