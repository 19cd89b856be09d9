package dev.dragoman.seeds;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * The seeds of randomised tests. They follow Lucene's two properties, so that one setting serves
 * every kind of test: {@code tests.seed}, in hexadecimal, and {@code tests.iters}.
 */
final class Seeds {
  private static final String FIRST = System.getProperty("tests.seed", "1");

  static {
    if (!FIRST.equals("1")) {
      System.out.println("To repeat this run: mvn verify -Dtests.seed=" + FIRST);
    }
  }

  private Seeds() {}

  /** The first seed, and those that follow from it. */
  static List<Long> all() {
    long first = Long.parseUnsignedLong(FIRST.split(":")[0], 16);
    return LongStream.concat(LongStream.of(first), new SplittableRandom(first).longs())
        .limit(Integer.getInteger("tests.iters", 1))
        .boxed()
        .toList();
  }

  static String describe(long seed) {
    return "-Dtests.seed=" + Long.toHexString(seed).toUpperCase(Locale.ROOT);
  }
}
