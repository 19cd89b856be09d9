package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.WITHOUT_DIACRITICS;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.variants.Vietnamese;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;

/** Vietnamese translations as they are written without diacritics, but not with other ones. */
record WithoutDiacritics(FieldForms forms) implements CandidateSource {
  /** Each syllable costs about a hundred look-ups. */
  private static final int MAX_TRANSLATIONS = 3;

  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    List<Proposal> found = new ArrayList<>();
    for (Proposal translation :
        earlier.subList(0, Math.min(MAX_TRANSLATIONS, wanted.arc().rows().size()))) {
      Alternative bare = forms.analyze(Vietnamese.withoutDiacritics(translation.text), 0);
      if (bare != null
          && !bare.terms()
              .equals(
                  Objects.requireNonNullElse(forms.analyze(translation.text, 0), bare).terms())) {
        Proposal candidate = Proposal.derived(translation, translation.origin);
        candidate.discount = WITHOUT_DIACRITICS;
        forms.addTerms(candidate, bare.unless(withDiacritics(bare)), 1);
        found.add(candidate);
      }
    }
    return found;
  }

  /**
   * The index has a syllable with diacritics twice: with them, and without at the same position.
   */
  private List<Alternative.Blocker> withDiacritics(Alternative bare) throws IOException {
    List<Alternative.Blocker> blockers = new ArrayList<>();
    for (int i = 0; i < bare.terms().size(); i++) {
      for (String syllable : Vietnamese.withDiacritics(Term.toString(bare.terms().get(i)))) {
        if (forms.vocabulary().frequency(Alternative.of(new BytesRef(syllable))).documents() > 0) {
          blockers.add(new Alternative.Blocker(new BytesRef(syllable), bare.positions().get(i)));
        }
      }
    }
    return blockers;
  }
}
