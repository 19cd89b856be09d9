package dev.dragoman.internal.tuning.analysis;

/** The numbers that the detector and the segmenters go by. */
public final class AnalysisTuning {

  // Set by judgement, and checked by the "analysis" benchmark.

  /** What a language gains for a function word, and for being its script's main one. */
  public static final double FUNCTION_WORD = 0.15;

  public static final double MAIN_LANGUAGE = 0.15;

  /** In the base distribution, what each piece of a new word costs. */
  public static final double LOG_NEW_PIECE = -7;

  /** What the unigram model counts, against 1 for a substring's autonomy. */
  public static final double UNIGRAM = 0.5;

  /** The share of a word's probability that comes from the other language's sentence. */
  public static final double GUIDANCE = 0.5;

  /** What a cut costs, in logarithms of the number of words. */
  public static final double CUT_COST = 1;

  private AnalysisTuning() {}
}
