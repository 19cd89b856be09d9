package dev.dragoman.internal.formats.entries;

import java.util.regex.Pattern;

/**
 * How much a translation counts, by what its dictionary says of it. Set on lists of everyday words.
 */
public final class Senses {
  /** What a sense counts that is marked as old, regional or informal. */
  private static final float MARKED = 0.3f;

  /** What a word counts that its dictionary marks as common. */
  public static final float COMMON = 4;

  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)[\\[(_,&]\\s*(?:arch|archaic|obs|obsc|obsolete|rare|rk|ok|ik|io|dated|old|hist|historical|literary|poet|poetic|dialect|dialectal|regional|slang|sl|vulg|vulgar|derog|pej|coll|col|colloquial|humor|ugs|geh|selten|veraltet|veraltend|altertümlich|Ös|Schw|Sc|уст|редк|разг|поэт|жарг|диал)[.\\]),;]");

  private Senses() {}

  /**
   * The weight of the n-th sense, or of a sense's n-th translation, from 0. The common come first.
   */
  public static float atRank(int rank) {
    return 1 / (1 + 0.3f * rank);
  }

  /** The weight that the usage labels in a text leave. */
  public static float byLabels(String text) {
    return LABEL.matcher(text).find() ? MARKED : 1;
  }

  /** Dictionaries give more examples and definitions for the senses that are used more. */
  public static float byIllustrations(int count) {
    return 1 + (float) StrictMath.log1p(count);
  }
}
