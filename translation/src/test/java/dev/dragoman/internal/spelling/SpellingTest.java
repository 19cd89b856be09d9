package dev.dragoman.internal.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.seeds.SeededTest;
import java.util.Random;
import java.util.stream.Collectors;

class SpellingTest {
  @SeededTest
  void givingUpEarlyLosesNoSimilarWord(Random random) {
    int similar = 0;
    for (int round = 0; round < 20_000; round++) {
      String a = word(random);
      String b = word(random);
      float whole = Spelling.similarity(a, b);
      float early = Spelling.similarity(a, "xx" + b + "x", 2, 2 + b.length(), 0.75);
      assertThat(early).as(a + " " + b).isIn(whole, whole < 0.75 ? 0f : whole);
      similar += whole >= 0.75 ? 1 : 0;
    }
    assertThat(similar).isGreaterThan(100);
  }

  private static String word(Random random) {
    return random
        .ints(3 + random.nextInt(6), 0, 4)
        .mapToObj(i -> "aetd".substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
