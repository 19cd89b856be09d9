package dev.dragoman.internal.tuning.similarity;

/** The numbers that decide how translated queries rank. */
public final class RankingTuning {

  // The fitted model gives a candidate its probability. These say what is made of that, and
  // were set on the hit sets and nDCG@10 of all the trades together.

  /** The probability from which a candidate matches, by default and with {@code strict}. */
  public static final double LIKELY = 0.24;

  public static final double VERY_LIKELY = 0.6;

  /** The share of that which a phrase needs. */
  public static final double LIKELY_FOR_PHRASES = 0.3;

  /**
   * A candidate also matches with this share of the usual one's merit; by default and with {@code
   * strict}.
   */
  public static final double SHARE_OF_USUAL = 0.3;

  public static final double STRICT_SHARE_OF_USUAL = 0.7;

  /**
   * Below these probabilities nothing matches, no similar spelling counts, and nothing is kept in
   * reserve.
   */
  public static final double MIN_MATCHING = 0.04;

  public static final double MIN_SPELLING = 0.1;
  public static final double MIN_RESERVE = 0.02;

  /** With a translation this likely, no lower kind of evidence is looked for. */
  public static final double SURE = 0.2;

  /** The power by which a translation's documents count for its being the usual one. */
  public static final double DOCUMENTS_POWER = 0.2;

  /**
   * A translation with less than this share of the likeliest one's probability sets no standard of
   * usage.
   */
  public static final double MIN_SHARE_FOR_USAGE = 0.1;

  public static final double USAGE_OF_GUESSES = 0.5;

  /** The share of its doubt that a teacher's word takes from a translation. */
  public static final double TAUGHT_LIFT = 0.3;

  /** The probability and the weight of a false friend. */
  public static final double FALSE_FRIEND = 1.0 / 128;

  /** What a word counts as typed, if the pack translates it. */
  public static final double TYPED_BESIDE_TRANSLATION = 0.5;

  /**
   * The least weight of a candidate that only adds to scores, and of one with many terms or
   * postings.
   */
  public static final double MIN_WEIGHT = 0.1;

  public static final double MIN_WEIGHT_IF_COSTLY = 0.4;
  public static final int MAX_CHEAP_TERMS = 8;
  public static final int MAX_CHEAP_POSTINGS = 2_000;

  /**
   * What translates only one word of a compound or phrase stands for all of it from this
   * probability on.
   */
  public static final double MIN_FRAGMENT = 0.2;

  /**
   * A weight is a power of the probability. In a short field any translation is worth much, while
   * in a long one unlikely translations occur by chance and add up, so the power grows with the
   * length.
   */
  public static final double POWER_IN_SHORT_FIELDS = 0.3;

  public static final double POWER_BY_LOG_LENGTH = 0.3;
  public static final double SHORT_FIELD_TOKENS = 20;

  /** The power by which a weight follows p(t|s). */
  public static final double USAGE_POWER = 0.05;

  /** A word's best candidate counts in full if it is at least this likely. */
  public static final double FULL_WEIGHT = 0.3;

  /**
   * How much the other words' translations shift a word's probabilities, and of how many
   * candidates.
   */
  public static final double CONTEXT_STRENGTH = 10;

  public static final int CONTEXT_CANDIDATES = 10;

  /**
   * Below this share of the best one's merit in context a translation does not match, and from that
   * one on it does.
   */
  public static final double CONTEXT_GIVES_WAY = 0.8;

  public static final double CONTEXT_TAKES_BACK = 0.6;

  /** Nor does one give way that brings this share of the best one's expected hits. */
  public static final double CONTEXT_SHARE_OF_HITS = 0.5;

  /** What a phrase's entry counts beside its words' own translations, against 1 for a word. */
  public static final float PHRASE_BESIDE_WORDS = 0.4f;

  /** What a part of a compound counts, against 1 for a word. */
  public static final double PART_OF_UNKNOWN_WORD = 0.7;

  public static final double PART_OF_KNOWN_WORD = 0.4;

  /**
   * What an entry for a phrase counts for each word after its first, where it stands alone: so
   * Kraftwerk beats Pflanze for "power plant".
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

  // Of single steps. How each was set is not on record, so check a change on all the trades.

  /** A translation with less than this share of the best one's strength is not looked up. */
  public static final double MIN_STRENGTH_OF_BEST = 0.003;

  /** Nor is one sought inside a small field's compounds with less than this share. */
  public static final double MIN_STRENGTH_IN_COMPOUNDS = 0.02;

  /**
   * The likeness of spelling from which an index term is proposed for a word, a translation counts
   * as a cognate, and a word is taken for a loanword.
   */
  public static final double MIN_SPELLING_LIKENESS = 0.75;

  public static final double MIN_COGNATE_LIKENESS = 0.6;

  public static final double MIN_LOANWORD_LIKENESS = 0.85;

  /** A false friend has at least this evidence in both languages. */
  public static final float FALSE_FRIEND_MIN_EVIDENCE = 10;

  /**
   * A word is no false friend if it translates back with this share of the best translation, or if
   * its own best translation is this alike in spelling.
   */
  public static final double TRUE_FRIEND_SHARE_OF_BEST = 0.5;

  public static final double TRUE_FRIEND_LIKENESS = 0.85;

  /** The probability of a name's Cyrillic spelling. A short name may have the stem of a word. */
  public static final double CYRILLIC_NAME_PROBABILITY = 0.6;

  /** What a Vietnamese translation counts without its diacritics. */
  public static final double WITHOUT_DIACRITICS = 0.5;

  /**
   * The share of its rarest term's documents that are taken to have a form of several terms: a
   * phrase, a negated phrase, a chain of pairs of characters, and a word that is cut in two.
   */
  public static final double PHRASE_SHARE = 0.25;

  public static final double NEGATED_PHRASE_SHARE = 0.1;

  public static final double CHAIN_SHARE = 0.5;

  public static final double RECUT_SHARE = 0.1;

  /**
   * What a word of a Chinese or Japanese cut costs, and how much less if the segmenter has it too.
   * Both stand against the logarithm of a word's evidence.
   */
  public static final double SEGMENT_COST = 18;

  public static final double SEGMENTERS_VOTE = 2;

  /** Added to observed and expected documents, so that one chance meeting moves little. */
  public static final double CONTEXT_SMOOTHING = 0.5;

  /**
   * The share of the likeliest translation's probability that one needs to be chosen by context.
   */
  public static final double CONTEXT_MIN_SHARE_OF_LIKELIEST = 0.2;

  /**
   * The probability that a word's translation needs for a compound to be shared with another word.
   */
  public static final double MIN_IN_SHARED_COMPOUND = 0.1;

  /**
   * Beside a translation of the whole query, the probability from which one of ours counts as sure.
   */
  public static final double SURE_BESIDE_TAUGHT = 0.5;

  /** What a part of a compound counts in a translation of the whole query. */
  public static final double PART_OF_TAUGHT_WORD = 0.2;

  /** Half a word is a whole one too only with this share of its commonest completion's evidence. */
  public static final double MIN_SHARE_IF_WHOLE = 0.1;

  private RankingTuning() {}
}
