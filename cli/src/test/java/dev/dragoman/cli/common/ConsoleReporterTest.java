package dev.dragoman.cli.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ConsoleReporterTest {
  private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

  @Test
  void theTimeThatIsLeftFollowsFromTheRateSoFar() {
    assertThat(ConsoleReporter.describe(75, 100, 75, MINUTE)).isEqualTo("75%, about 20 s left");
    // A resumed job began at 50, and that part took no time.
    assertThat(ConsoleReporter.describe(60, 100, 10, MINUTE)).isEqualTo("60%, about 4 min left");
  }

  @Test
  void withoutATotalOrARateNoTimeIsGiven() {
    assertThat(ConsoleReporter.describe(1200, 0, 1200, MINUTE)).isEqualTo("1,200 so far");
    assertThat(ConsoleReporter.describe(5, 10, 0, MINUTE)).isEqualTo("50%");
  }
}
