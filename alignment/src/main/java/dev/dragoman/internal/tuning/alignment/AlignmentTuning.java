package dev.dragoman.internal.tuning.alignment;

/**
 * The numbers that decide what is taken for a translation. The fitted weights of {@code
 * BeadCalibration}, {@code PairClassifier} and {@code Comparison} stand with their features.
 */
public final class AlignmentTuning {

  // Set on the strict F1 of the gold texts in the "alignment" benchmark.

  /** Each link is counted in both directions, and words are not independent. */
  public static final double WORDS_WEIGHT = 0.4;

  /** The share of the expected tokens that a translation owes to the table. */
  public static final double EXPLAINED = 0.35;

  /** In the second scoring: what lengths count, and what each bead gains. */
  public static final double LENGTHS_WEIGHT = 0.8;

  public static final double EACH_BEAD = 0.5;

  /** As {@link #EXPLAINED}, where a word's place in the bead counts. */
  public static final double EXPLAINED_IN_PLACE = 0.5;

  /**
   * The share of translations that may stand anywhere, and how far the others stray in a bead of
   * length 1.
   */
  public static final double ANYWHERE = 0.15;

  public static final double SPREAD = 0.2;

  /** Each further sentence makes a shape this much as likely. */
  public static final double PER_EXTRA_SENTENCE = 0.15;

  /** The logarithm of the probability that a run of sentences without counterparts begins. */
  public static final double TEXT_GAP = -6;

  public static final double ARTICLE_GAP = -3;

  // Set on the "beads" benchmark, with seed 1.

  /** Whoever keeps the beads over 0.9 wants them right, so good odds are understated a little. */
  public static final double CAUTION = 0.9;

  /** Translations have most of the shorter text in likely beads; unrelated texts, a twentieth. */
  public static final double MIN_TRANSLATED = 0.25;

  // Set by judgement, and checked on the moved paragraphs of the "mining" benchmark.

  /** A sentence whose bead loses less than this without it, in nats, looks for another. */
  public static final double LOOSE = 3;

  /** What a run must gain, beside the logarithm of the number of places that it might be at. */
  public static final double MIN_GAIN = 2;

  // Set on the F1 of the articles in the "alignment" benchmark.

  /**
   * A bead counts in full once its evidence, in nats, is this much, and this much for each word.
   */
  public static final double SURE_EVIDENCE = 2;

  public static final double PER_WORD = 0.25;

  /** It also needs this share of its content words linked, since one rare word is much evidence. */
  public static final double SURE_LINKED = 0.4;

  /** Added to the words of the two texts, since very short ones agree by chance. */
  public static final double PRIOR_WORDS = 10;

  // Set on the "articles" benchmark.

  /**
   * Taken off the log-odds of a pair of articles, so that at the usual threshold one article in
   * fifty that has no translation gets one.
   */
  public static final double PAIR_CAUTION = 1.9;

  // Set by judgement, since the fitted sets have few such pairs.

  /**
   * Taken off the log-odds of two titles or sentences that each have a number which the other
   * lacks.
   */
  public static final double OTHER_NUMBERS = 5;

  // Set on the "learn" benchmark.

  /**
   * Below the usual threshold, pages are partly parallel or share a template; their beads decide.
   */
  public static final double MIN_PAGE_SCORE = 0.01;

  public static final double MIN_RECORD_SCORE = 0.15;

  /**
   * A bead that is not exactly right is mostly still right in part, which is enough to learn from.
   */
  public static final double MIN_LEARNED_BEAD = 0.3;

  /** In a sample, what a word is still worth after each time that it is shown. */
  public static final double WORTH_AGAIN = 0.6;

  /** A site has its own senses of the words that a pack knows, so those still count. */
  public static final double WORTH_KNOWN = 0.5;

  // Set on the "audit" benchmark. A query is unsure if its doubts add up to more than MAX_DOUBT.

  /** For each unit by which the least sure word's translations fall short of certainty. */
  public static final double DOUBT_OF_IMPROBABLE = 1;

  /** A translation that is improbable although it counts fully has other senses. */
  public static final double DOUBT_OF_WEIGHT = 0.25;

  /** For the share of the hits in which the words do not stand together. */
  public static final double DOUBT_OF_SCATTERED = 0.65;

  /** Several words rule out each other's wrong senses. */
  public static final double TRUST_IN_SEVERAL_WORDS = 0.55;

  /** So do the parts of a compound, which are less probable than words. */
  public static final double TRUST_IN_PARTS = 0.3;

  public static final double MAX_DOUBT = 0.725;

  /** A query of more words is taken for a sentence, of which a good hit may lack some. */
  public static final int MAX_KEYWORDS = 4;

  /** A word reaches a term if it finds this share of the term's documents. */
  public static final double REACHED = 0.9;

  private AlignmentTuning() {}
}
