package dev.dragoman.similarity;

import dev.dragoman.analysis.BadInputException;

/**
 * How examples and documents are compared (Utiyama and Yamamoto 2006): the sum over the examples'
 * words of {@code P(w|q)·log(1 + λ·P(w|d) / ((1−λ)·P(w)))}. Immutable.
 *
 * @param alpha how slowly the repetitions of a word lose their worth; infinite if they never do
 * @param lambda the share of a document's model that is its own words, between 0 and 1
 */
public record RelevanceModel(double alpha, double lambda) {
  /** Every occurrence counts the same. */
  public static final RelevanceModel MULTINOMIAL =
      new RelevanceModel(Double.POSITIVE_INFINITY, 0.3);

  /** Repetitions count less and less, as suits words. */
  public static final RelevanceModel POLYA = new RelevanceModel(9, 0.3);

  public RelevanceModel {
    if (!(alpha > 0 && lambda > 0 && lambda < 1)) {
      throw new BadInputException(
          "alpha must be above 0, and lambda between 0 and 1; they are "
              + alpha
              + " and "
              + lambda
              + ".");
    }
  }
}
