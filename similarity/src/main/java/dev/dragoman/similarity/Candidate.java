package dev.dragoman.similarity;

import java.util.LinkedHashMap;
import java.util.Map;

/** One way that a source word may be written in a field, while the query is being planned. */
final class Candidate {
  final String text;
  final TranslationReport.Origin origin;

  /** Its forms that the field holds. Emptied when the candidate is dropped. */
  Map<Alternative, Frequency> forms = new LinkedHashMap<>();

  double weight;

  Candidate(String text, TranslationReport.Origin origin, double weight) {
    this.text = text;
    this.origin = origin;
    this.weight = weight;
  }

  /** A copy that planning may reweigh or drop. */
  Candidate copy() {
    Candidate copy = new Candidate(text, origin, weight);
    copy.forms = forms;
    return copy;
  }

  void drop() {
    forms = Map.of();
  }

  double docFreq() {
    double sum = 0;
    for (Frequency form : forms.values()) {
      sum += form.documents();
    }
    return sum;
  }

  int termCount() {
    int count = 0;
    for (Alternative form : forms.keySet()) {
      count += form.terms().size();
    }
    return count;
  }
}
