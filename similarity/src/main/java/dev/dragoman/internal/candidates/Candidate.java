package dev.dragoman.internal.candidates;

import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.similarity.TranslationReport;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.lucene.util.BytesRef;

/** One way that a source word may be written in a field, while the query is being planned. */
public final class Candidate {
  public final String text;
  public final TranslationReport.Origin origin;

  /** Its forms that the field holds. Emptied when the candidate is dropped. */
  public Map<Alternative, Frequency> forms = new LinkedHashMap<>();

  public double weight;

  Candidate(String text, TranslationReport.Origin origin, double weight) {
    this.text = text;
    this.origin = origin;
    this.weight = weight;
  }

  static Candidate ofTerm(
      String term, long docFreq, TranslationReport.Origin origin, double weight) {
    Candidate candidate = new Candidate(term, origin, weight);
    candidate.forms.put(
        Alternative.of(new BytesRef(term)), new Frequency((double) docFreq, (double) docFreq));
    return candidate;
  }

  /** A copy that planning may reweigh or drop. */
  public Candidate copy() {
    Candidate copy = new Candidate(text, origin, weight);
    copy.forms = forms;
    return copy;
  }

  public void drop() {
    forms = Map.of();
  }

  public double docFreq() {
    double sum = 0;
    for (Frequency form : forms.values()) {
      sum += form.documents();
    }
    return sum;
  }

  public int termCount() {
    int count = 0;
    for (Alternative form : forms.keySet()) {
      count += form.terms().size();
    }
    return count;
  }
}
