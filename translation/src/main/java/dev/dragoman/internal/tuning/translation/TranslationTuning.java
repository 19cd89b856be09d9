package dev.dragoman.internal.tuning.translation;

/** The numbers that decide what a pack holds, and how its translations are weighed. */
public final class TranslationTuning {

  // Set on the mean nDCG@10 of the "public" benchmark.

  /** The powers of p(t|s) and p(s|t) in a translation's weight. */
  public static final double FORWARD_POWER = 0.6;

  public static final double BACKWARD_POWER = 0.4;

  /** A translation that was seen this often gets half of its p(s|t): seen once, it has no rival. */
  public static final double HALF_SEEN = 3;

  /** A translation with less than this share of the best one's weight is left out. */
  public static final double MIN_SHARE_OF_BEST = 0.03;

  /** What another form of the word that was asked for counts, beside 1 for that form itself. */
  public static final double SAME_WORD = 0.7;

  /** What a word counts that only shares the stem. It is often a relative, so not nothing. */
  public static final double SAME_STEM = 0.2;

  /** Text that had a word this often is trusted half as much as text that had it always. */
  public static final double TEXT_HALF_TRUST = 5;

  /** An entry was written by a person, so one is already worth much. */
  public static final double ENTRY_HALF_TRUST = 0.5;

  /**
   * What a phrase counts that is left as one word once its function words are gone: "by the book".
   */
  public static final float IDIOM = 0.3f;

  /** What a pivot counts beside a direct source of the same weight. */
  public static final double PIVOT_WEIGHT = 0.5;

  /** What each kind of public source counts, beside 1 for a dictionary. */
  public static final double PUBLIC_PIVOTS = 1;

  public static final double PUBLIC_NAMES = 0.7;

  public static final double PUBLIC_PROGRAMS = 1.5;

  public static final double PUBLIC_GAMES = 1;

  // Set on the "learn" benchmark.

  /** What a word's other links count in a sentence that has one of its known translations. */
  public static final float BESIDE_KNOWN = 0.2f;

  /** How often a lesson must have a translation with several words on both sides. */
  public static final int MIN_LESSON_PHRASE_COUNT = 2;

  // Set by judgement, and checked on the Russian, Arabic and Chinese tasks of "public".

  /** What each letter costs that is left over at the end, as an ending that the stem lacks. */
  public static final float ENDING_COST = 1;

  /** About what a letter that was spelled adds to a score. */
  public static final float LETTER_WORTH = 3;

  /** The least score of a spelling, for each Latin letter and over all. */
  public static final double MIN_PER_LETTER = 0.8;

  public static final double MIN_SPELLING_SCORE = 4;

  // Set by judgement, and checked on the error rate of the "words" benchmark.

  /** How strongly links are drawn to the diagonal. */
  public static final double TENSION = 2;

  /** Added to a word's total, so that a rare word does not claim all that is unexplained. */
  public static final double LINK_SMOOTHING = 0.5;

  /** The share of words that translate nothing. */
  public static final double UNLINKED = 0.2;

  /** The least probability of a link: by itself, and beside a sure one. */
  public static final double SURE_LINK = 0.4;

  public static final double BESIDE_SURE = 0.4;

  // Set on the chrF and F1 of the "gloss" benchmark, which has no query; "IN_QUERY" by judgement.

  /** What a word of the query and the bigram model count, in nats. */
  public static final double IN_QUERY = 2.5;

  public static final double BIGRAM = 0.7;

  /** What p(s|t) and a word's commonness count in a gloss, beside 1 for p(t|s). */
  public static final double GLOSS_BACKWARD = 0.25;

  public static final double GLOSS_COMMON = 0.2;

  /** What each word costs by which a gloss is longer than its original. */
  public static final double GLOSS_EXTRA_WORD = 0.5;

  private TranslationTuning() {}
}
