package dev.dragoman.internal.entries;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.scoring.TermList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Some candidates of a word in one field, and the terms that they come to. Immutable. */
final class Candidates {
  /** Roughly, with a share of the cache's key. */
  private static final int BYTES_A_CANDIDATE = 300;

  private static final int BYTES_A_FORM = 250;

  final List<Candidate> list;
  final TermList matching;
  final TermList scoring;

  /** The weighted sum over the forms. */
  final Frequency frequency;

  /** A form that several candidates share gets the highest weight, and matches if any does. */
  private record Form(Frequency frequency, float weight, boolean matches) {
    Form or(Form other) {
      return new Form(frequency, Math.max(weight, other.weight), matches || other.matches);
    }
  }

  Candidates(List<Candidate> list) {
    this.list = List.copyOf(list);
    Map<Alternative, Form> forms = new LinkedHashMap<>();
    for (Candidate candidate : list) {
      float weight = (float) Math.max(Float.MIN_NORMAL, Math.min(1, candidate.weight()));
      if (candidate.isSearched()) {
        candidate
            .forms()
            .forEach(
                (form, own) ->
                    forms.merge(form, new Form(own, weight, candidate.matches()), Form::or));
      }
    }
    matching = termsOf(forms, true);
    scoring = termsOf(forms, false);
    frequency =
        Frequency.sum(
            forms.values().stream().map(form -> form.frequency.times(form.weight)).toList());
  }

  private static TermList termsOf(Map<Alternative, Form> forms, boolean matches) {
    List<Map.Entry<Alternative, Form>> some =
        forms.entrySet().stream().filter(form -> form.getValue().matches == matches).toList();
    return new TermList(
        some.stream().map(Map.Entry::getKey).toList(),
        some.stream().map(form -> form.getValue().weight).toList());
  }

  long ramBytesUsed() {
    return BYTES_A_CANDIDATE * (1L + list.size())
        + BYTES_A_FORM * list.stream().mapToLong(candidate -> candidate.forms().size()).sum();
  }
}
