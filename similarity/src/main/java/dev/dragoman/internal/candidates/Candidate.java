package dev.dragoman.internal.candidates;

import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.TranslationReport;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;

/** One way that a source word may be written in a field, while the query is being planned. */
public final class Candidate {
  public final String text;
  public final TranslationReport.Origin origin;

  /** Its forms that the field holds. Emptied when the candidate is dropped. */
  public Map<Alternative, Frequency> forms = new LinkedHashMap<>();

  /**
   * Those of its forms that only hidden documents hold. They are searched all the same, for joins
   * and facets that reach past the filters, but nothing may tell of them.
   */
  Set<Alternative> hidden = Set.of();

  public double weight;

  Candidate(String text, TranslationReport.Origin origin, double weight) {
    this.text = text;
    this.origin = origin;
    this.weight = weight;
  }

  /** An index term, which is shown as the pack writes it if the pack has it. */
  static Candidate ofTerm(
      String term,
      TranslationTable words,
      long docFreq,
      TranslationReport.Origin origin,
      double weight) {
    Headword known = Scripts.isUnspaced(term.codePointAt(0)) ? null : words.ceiling(term);
    Candidate candidate =
        new Candidate(
            known != null && known.key().equals(term) ? known.forms().get(0) : term,
            origin,
            weight);
    candidate.forms.put(
        Alternative.of(new BytesRef(term)), new Frequency((double) docFreq, (double) docFreq));
    return candidate;
  }

  /** A copy that planning may reweigh or drop. */
  public Candidate copy() {
    Candidate copy = new Candidate(text, origin, weight);
    copy.forms = forms;
    copy.hidden = hidden;
    return copy;
  }

  void hide(Alternative form) {
    hidden = hidden.isEmpty() ? new HashSet<>() : hidden;
    hidden.add(form);
  }

  /** Whether it is searched for, as far as the asker may know. */
  public boolean isVisible() {
    return hidden.isEmpty() ? !forms.isEmpty() : !hidden.containsAll(forms.keySet());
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
