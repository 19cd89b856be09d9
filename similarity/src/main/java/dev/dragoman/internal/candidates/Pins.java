package dev.dragoman.internal.candidates;

import dev.dragoman.internal.entries.Group;

import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** What the searcher has pinned or dropped. It is one request's, so it comes after the cache. */
record Pins(FieldForms forms, List<Choice> choices) {
  Group applyTo(Group group) throws IOException {
    if (choices.stream().anyMatch(choice -> choice.source().equalsIgnoreCase(group.arc().text()))) {
      group.write();
    }
    List<Proposal> pinned = new ArrayList<>();
    for (Choice choice : choices) {
      Predicate<Proposal> named =
          candidate ->
              !candidate.unwritten && candidate.text.equalsIgnoreCase(choice.translation());
      boolean applies =
          choice.language() == null
              ? group.candidates().stream().anyMatch(named)
              : choice.language().equals(group.field().language());
      if (applies && choice.source().equalsIgnoreCase(group.arc().text())) {
        List<Proposal> matching = group.candidates().stream().filter(named).toList();
        Proposal pin = new Proposal(choice.translation(), Origin.PINNED, 1);
        forms.addForm(pin, choice.translation(), 1);
        for (Proposal candidate : matching) {
          pin.forms.putAll(candidate.forms);
        }
        // The same terms may have come in by another way, such as their spelling or a compound.
        group.candidates().stream()
            .filter(
                candidate ->
                    named.test(candidate)
                        || !Collections.disjoint(candidate.forms.keySet(), pin.forms.keySet())
                        || choice.translation().equalsIgnoreCase(candidate.part))
            .forEach(Proposal::drop);
        pinned.addAll(choice.pinned() ? List.of(pin) : List.of());
      }
    }
    if (!pinned.isEmpty()) {
      group.candidates().forEach(Proposal::drop);
      group.candidates().addAll(pinned);
    }
    return group;
  }
}
