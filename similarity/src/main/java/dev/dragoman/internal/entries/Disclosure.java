package dev.dragoman.internal.entries;

import dev.dragoman.internal.candidates.Proposal;

import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;

/**
 * Applies the asker's filters to candidates. Those are found and cached for all askers alike, so
 * this comes last, and looks only at the few that are left and can be shown.
 *
 * @param pair the languages of the query and of the field
 */
record Disclosure(IndexFacts facts, String field, String pair) {
  /** On a cluster, each that is tried is a question to the shards. */
  private static final int MAX_STAND_INS = 16;

  /** Finds out which forms are hidden, unless that is known. */
  void check(List<Proposal> candidates) throws IOException {
    for (int i = 0; i < candidates.size(); i++) {
      Proposal candidate = candidates.get(i);
      if (candidate.hidden != null || !candidate.isHeld()) {
        continue;
      }
      if (candidate.text.isEmpty() && facts.hides()) {
        candidate.hidden = candidate.forms.keySet();
        addStandIn(candidate, candidates);
      } else {
        candidate.hidden = hiddenOf(candidate);
      }
    }
  }

  private Set<Alternative> hiddenOf(Proposal candidate) throws IOException {
    Set<Alternative> hidden = new HashSet<>();
    for (Alternative form : candidate.forms.keySet()) {
      if (!isVisible(form) || (candidate.learned && !isVisibleAsPhrase(form))) {
        hidden.add(form);
      }
    }
    return hidden;
  }

  private boolean isVisible(Alternative form) throws IOException {
    for (BytesRef term : form.terms()) {
      if (!facts.isVisible(field, term)) {
        return false;
      }
    }
    return true;
  }

  /** Each of its words may be visible, though only a hidden document has them together. */
  private boolean isVisibleAsPhrase(Alternative form) throws IOException {
    return !form.isPhrase()
        || facts.answer(
            new Question.Phrase(field, form.terms(), form.positions(), form.slop(), true));
  }

  /** Where a family's commonest compound is hidden, the commonest visible one is shown. */
  private void addStandIn(Proposal further, List<Proposal> candidates) throws IOException {
    if (further.shownInstead == null || facts.isVisible(field, further.shownInstead)) {
      return;
    }
    for (Map.Entry<Alternative, Frequency> form :
        further.forms.entrySet().stream().limit(MAX_STAND_INS).toList()) {
      BytesRef term = form.getKey().terms().get(0);
      if (facts.isVisible(field, term)) {
        Proposal named = further.copy();
        named.text = term.utf8ToString();
        named.unwritten = true;
        named.forms = Map.of(form.getKey(), form.getValue());
        named.hidden = Set.of();
        candidates.add(named);
        return;
      }
    }
  }

  /** Gives the visible compounds their written forms, which may cost a stored document each. */
  void write(List<Proposal> candidates) throws IOException {
    for (Proposal candidate : candidates) {
      if (candidate.unwritten && candidate.isVisible()) {
        candidate.text = facts.written(field, pair, candidate.text);
        candidate.unwritten = false;
      }
    }
  }
}
