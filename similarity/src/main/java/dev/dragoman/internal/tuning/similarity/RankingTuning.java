package dev.dragoman.internal.tuning.similarity;

/** The numbers that decide how translated queries rank. */
public final class RankingTuning {

  // Set on the mean nDCG@10 of the "public" benchmark.

  /** The most translations of a word. With 8, the job titles lose 0.004. */
  public static final int MOST_SEARCHED = 12;

  /** A translation with less than this share of the best one's weight is not searched. */
  public static final double LEAST_SEARCHED = 0.08;

  /** In a search, a second-best translation is worth more than its probability says. */
  public static final double FLATTENING = 0.6;

  /**
   * Weights are divided by this power of the best one. Left as shares of 1, they would make a word
   * with many synonyms count for little even where its best translation is found.
   */
  public static final double LIFT = 0.8;

  /** What a part of a compound counts, against 1 for a word. */
  public static final double PART_OF_UNKNOWN_WORD = 0.8;

  public static final double PART_OF_KNOWN_WORD = 0.4;

  /**
   * What an entry for a phrase counts for each word after its first, where it stands alone: so
   * Kraftwerk beats Pflanze for "power plant". Beside its words' own translations it adds only one.
   */
  public static final float FURTHER_WORD = 0.75f;

  /** What the compounds of a translation count, beside 1 for the translation. */
  public static final double COMPOUND_SHARE = 0.6;

  public static final double HAN_SHARE = 0.6;

  // Set by judgement, and checked by "ranking", which turns spellings and paraphrases off.

  /** A similar spelling counts by this power of its similarity. */
  public static final double SPELLING_POWER = 6;

  /** What a run of Chinese characters counts as a name; most runs are none. */
  public static final double RUN_AS_NAME = 0.7;

  /** The score for each letter from which a name's spelling counts in full. */
  public static final double SURE_NAME = 1.8;

  /** What a word's paraphrase counts, beside 1 for the word. */
  public static final double PARAPHRASE = 0.6;

  // Set by judgement: no benchmark has such queries.

  /** An excluded word bars only documents with a translation this likely, next to its best. */
  public static final double LEAST_EXCLUDED = 0.3;

  /** What all paraphrases of a word count together, beside 1 for the word. */
  public static final double EXPANSION = 0.5;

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
