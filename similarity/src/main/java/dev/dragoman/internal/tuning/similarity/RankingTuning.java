package dev.dragoman.internal.tuning.similarity;

/** The numbers that decide how translated queries rank. */
public final class RankingTuning {

  // The fitted model gives a candidate its probability. These say what is made of that, and
  // were set on the hit sets and nDCG@10 of "products", "office" and "jobs".

  /** The most translations of a word, and the least share of the best one's probability. */
  public static final int MAX_CANDIDATES = 32;

  public static final double MIN_SHARE_OF_BEST = 0.01;

  /** The probability from which a candidate matches, by default and with {@code strict}. */
  public static final double LIKELY = 0.28;

  public static final double VERY_LIKELY = 0.6;

  /** A phrase is a second reading, so a wrong one costs little: it needs this share of that. */
  public static final double LIKELY_FOR_PHRASES = 0.3;

  /** What translates only one word of a compound or phrase stands for all of it from this on. */
  public static final double MIN_FRAGMENT = 0.2;

  /** A candidate also matches if it has this share of the usual candidate's probability. */
  public static final double SHARE_OF_USUAL = 0.6;

  /** The same for its merit, beside the best; by default and with {@code strict}. */
  public static final double SHARE_OF_BEST_MERIT = 0.3;

  public static final double STRICT_SHARE_OF_BEST_MERIT = 0.7;

  /** Below these probabilities nothing matches, and no similar spelling is a candidate. */
  public static final double MIN_MATCHING = 0.01;

  public static final double MIN_SPELLING = 0.08;

  /**
   * A weight is a power of the probability. In a short field any translation is worth much, while
   * in a long one unlikely translations occur by chance and add up, so the power grows with the
   * length.
   */
  public static final double POWER_IN_SHORT_FIELDS = 0.25;

  public static final double POWER_BY_LOG_LENGTH = 0.3;
  public static final double SHORT_FIELD_TOKENS = 20;

  /** The power by which a weight follows p(t|s). */
  public static final double USAGE_POWER = 0.1;

  /** A word's best candidate counts in full if it is at least this likely. */
  public static final double FULL_WEIGHT = 0.3;

  /**
   * How much the other words' translations shift a word's probabilities, and of how many
   * candidates.
   */
  public static final double CONTEXT_STRENGTH = 6;

  public static final int CONTEXT_CANDIDATES = 16;

  /** What a part of a compound counts, against 1 for a word. */
  public static final double PART_OF_UNKNOWN_WORD = 0.7;

  public static final double PART_OF_KNOWN_WORD = 0.4;

  /**
   * What an entry for a phrase counts for each word after its first, where it stands alone: so
   * Kraftwerk beats Pflanze for "power plant". Beside its words' own translations it adds only one.
   */
  public static final float FURTHER_WORD = 0.4f;

  /** What a translation of the whole query counts; ours count the rest. Set on "trades". */
  public static final float TAUGHT_QUERY_SHARE = 0.55f;

  // Set by judgement: no benchmark has such queries.

  /** What all paraphrases of a word count together, beside 1 for the word. */
  public static final double EXPANSION = 0.5;

  /**
   * What the commonest completion of an unfinished word counts, and the power by which rarer ones
   * fall.
   */
  public static final double COMPLETION = 0.7;

  public static final double COMPLETION_POWER = 0.25;

  /** A completion is searched if a field holds a translation of it that is at least this likely. */
  public static final double MIN_COMPLETION = 0.1;

  /** What a negated word counts by itself: a document with it may well say the opposite. */
  public static final double BARE_OF_NEGATED = 0.3;

  // Set by judgement, and checked by the "digest" benchmark.

  /** The power by which a hit's score counts for its sentences. */
  public static final double DIGEST_RANK = 2;

  /** What is left of a word's worth once a chosen sentence has it. */
  public static final double DIGEST_AGAIN = 0.8;

  /** How much a sentence's length counts against it. */
  public static final double DIGEST_LENGTH = 0.3;

  /** Two sentences that share this much of their meaning say the same. */
  public static final double DIGEST_SAME = 0.5;

  private RankingTuning() {}
}
