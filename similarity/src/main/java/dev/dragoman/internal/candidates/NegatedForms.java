package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.NEGATED_PHRASE_SHARE;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.Translation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A negated word's translations, negated as the field's language does it: glutenfrei. */
record NegatedForms(FieldForms forms, Language language) implements CandidateSource {
  private static final int MAX_NEGATED = 4;
  private static final int MAX_FORMS = 6;

  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    List<Proposal> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Translation translation :
        wanted.negated().stream()
            .filter(each -> seen.add(each.text()))
            .limit(MAX_NEGATED)
            .toList()) {
      for (Frame frame : Frame.negations(language)) {
        if (forms.keeps(frame, translation.text())) {
          String text = frame.around(translation.text());
          Proposal candidate = new Proposal(text, Origin.COMPOUND, translation.weight());
          for (String form : translation.forms().stream().limit(MAX_FORMS).toList()) {
            Alternative terms = forms.analyze(frame.around(form), 0);
            if (terms != null) {
              forms.addTerms(candidate, terms, terms.isPhrase() ? NEGATED_PHRASE_SHARE : 1);
            }
          }
          found.add(candidate);
        }
      }
    }
    return found;
  }
}
