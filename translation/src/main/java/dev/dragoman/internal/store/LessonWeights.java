package dev.dragoman.internal.store;

/**
 * How much lessons count beside 1 for the base.
 *
 * @param rare for a word that the base has barely seen
 * @param known for one that it has seen several times
 * @param common for one that it knows well
 * @param halfSeen how often the lessons must have had a word to count half of that
 */
public record LessonWeights(double rare, double known, double common, double halfSeen) {
  /** Those of a lesson that states none, and where there is too little text to fit any. */
  public static final LessonWeights USUAL = new LessonWeights(3, 3, 3, 5);

  /**
   * A machine's translations cannot vouch for themselves, so these are not fitted to them. They are
   * set on the learn benchmark, where Apertium then loses nothing.
   */
  public static final LessonWeights OF_MACHINES = new LessonWeights(1, 0.5, 0.25, 5);

  /** An answer for a term outweighs all of a dictionary's senses, though it is given only once. */
  public static final LessonWeights OF_ANSWERS = new LessonWeights(4, 4, 4, 0.01);

  private static final float MIN_KNOWN = 3;
  private static final float MIN_COMMON = 30;

  /** How much the lessons count for a word that they have, from 0 to 1. */
  public double of(float baseEvidence, float addedEvidence) {
    double weight =
        (baseEvidence < MIN_KNOWN ? rare : baseEvidence < MIN_COMMON ? known : common)
            * addedEvidence
            / (addedEvidence + halfSeen);
    return baseEvidence == 0 ? 1 : weight / (weight + 1);
  }

  public double[] toArray() {
    return new double[] {rare, known, common, halfSeen};
  }

  public static LessonWeights fromArray(double[] values) {
    return new LessonWeights(values[0], values[1], values[2], values[3]);
  }
}
