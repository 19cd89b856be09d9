package dev.dragoman.similarity;

import dev.dragoman.internal.facts.Question;
import java.util.Map;

/** In how many documents something is, and how often in all. Weighted sums are not whole. */
record Frequency(double documents, double occurrences) {
  static final Frequency NONE = new Frequency(0, 0);

  static Frequency of(Map<String, Long> answer) {
    return new Frequency(
        answer.getOrDefault(Question.DOCUMENTS, 0L).doubleValue(),
        answer.getOrDefault(Question.OCCURRENCES, 0L).doubleValue());
  }

  Frequency plus(Frequency other) {
    return new Frequency(documents + other.documents, occurrences + other.occurrences);
  }

  Frequency times(double factor) {
    return new Frequency(documents * factor, occurrences * factor);
  }
}
