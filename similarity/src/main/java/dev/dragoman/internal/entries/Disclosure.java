package dev.dragoman.internal.entries;

import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Applies the asker's filters to the candidates in one field. Those are decided for all askers
 * alike, so this comes last, and looks only at what is to be shown. Not thread-safe.
 */
final class Disclosure {
  /**
   * So many of a family's compounds are tried, and so many shown. On a cluster each may be a
   * question.
   */
  private static final int MAX_TRIED = 16;

  private static final int MAX_SHOWN = 2;

  private final IndexFacts facts;
  private final String field;
  private final @Nullable Translator translator;
  private final boolean explained;
  private final boolean mayListHiddenTerms;
  private final IdentityHashMap<Map<Alternative, Frequency>, List<Alternative>> visible =
      new IdentityHashMap<>();

  Disclosure(
      IndexFacts facts,
      String field,
      @Nullable Translator translator,
      boolean explained,
      boolean mayListHiddenTerms) {
    this.facts = facts;
    this.field = field;
    this.translator = translator;
    this.explained = explained;
    this.mayListHiddenTerms = mayListHiddenTerms;
  }

  /** The first few of a candidate's forms that a visible document has. */
  List<Alternative> visibleOf(Candidate candidate) {
    return !candidate.isSearched()
        ? List.of()
        : visible.computeIfAbsent(
            candidate.forms(),
            forms -> {
              List<Alternative> found = new ArrayList<>(MAX_SHOWN);
              Iterator<Alternative> each = forms.keySet().iterator();
              for (int i = 0;
                  i < MAX_TRIED
                      && each.hasNext()
                      && found.size() < (candidate.asPart() == null ? 1 : MAX_SHOWN);
                  i++) {
                Alternative form = each.next();
                if (isVisible(form, candidate.learned())) {
                  found.add(form);
                }
              }
              return found;
            });
  }

  private boolean isVisible(Alternative form, boolean learned) {
    try {
      for (BytesRef term : form.terms()) {
        if (!facts.isVisible(field, term)) {
          return false;
        }
      }
      // Each of a phrase's words may be visible, though only a hidden document has them together.
      return !learned
          || !form.isPhrase()
          || facts.answer(
              new IndexQuestion.Phrase(field, form.terms(), form.positions(), form.slop(), true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a description of the query may name. Unless somebody will read it, that is nothing. */
  WeightedTerms.Named named(List<Candidate> candidates) {
    if (!explained) {
      return new WeightedTerms.Named(Set.of());
    }
    Set<Alternative> named = new HashSet<>();
    for (Candidate each : candidates) {
      each.forms().keySet().stream()
          .limit(!each.isSearched() ? 0 : mayListHiddenTerms ? MAX_TRIED : Long.MAX_VALUE)
          .filter(form -> isVisible(form, each.learned()))
          .forEach(named::add);
    }
    return new WeightedTerms.Named(named);
  }

  /** A compound as a word. */
  String written(Alternative compound) throws IOException {
    return new Lexicon(Objects.requireNonNull(translator))
        .written(Term.toString(compound.terms().get(0)));
  }
}
