package dev.dragoman.similarity;

import java.util.LinkedHashMap;
import java.util.Map;

/** One way that a source word may be written in a field, while the query is being planned. */
final class Candidate {
  final String text;
  final TranslationReport.Origin origin;

  /** Its forms that the field holds, each with its number of documents. */
  final Map<Alternative, Integer> forms = new LinkedHashMap<>();

  double weight;

  Candidate(String text, TranslationReport.Origin origin, double weight) {
    this.text = text;
    this.origin = origin;
    this.weight = weight;
  }

  long docFreq() {
    return forms.values().stream().mapToLong(Integer::longValue).sum();
  }

  int termCount() {
    return forms.keySet().stream().mapToInt(form -> form.terms().size()).sum();
  }
}
