package dev.dragoman.internal.candidates;

import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** What the searcher has pinned or dropped. */
record Pins(FieldForms forms, List<Choice> choices) {
  /** Changes proposals that nobody else has yet. */
  List<Proposal> applyTo(String word, List<Proposal> proposals) throws IOException {
    List<Proposal> pinned = new ArrayList<>();
    for (Choice choice : choices) {
      if (!choice.source().equalsIgnoreCase(word)
          || (choice.language() != null && !choice.language().equals(forms.lexicon().language()))) {
        continue;
      }
      Proposal pin = new Proposal(choice.translation(), Origin.PINNED, 1);
      forms.addForm(pin, choice.translation(), 1);
      Predicate<Proposal> named = each -> each.text.equalsIgnoreCase(choice.translation());
      if (choice.language() == null
          && proposals.stream()
              .noneMatch(
                  each ->
                      named.test(each)
                          || !Collections.disjoint(each.forms.keySet(), pin.forms.keySet()))) {
        continue;
      }
      proposals.stream()
          .filter(each -> named.test(each) && each.part == null)
          .forEach(each -> pin.forms.putAll(each.forms));
      // The same terms may have come in by another way, such as their spelling or a compound.
      proposals.forEach(
          each ->
              each.forms
                  .keySet()
                  .removeIf(form -> named.test(each) || pin.forms.containsKey(form)));
      pinned.addAll(choice.pinned() ? List.of(pin) : List.of());
    }
    if (!pinned.isEmpty()) {
      proposals.forEach(each -> each.forms.clear());
      proposals.addAll(pinned);
    }
    return proposals;
  }
}
