package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.Translation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A negated word's translations, negated as the field's language does it: glutenfrei. */
record NegatedForms(FieldForms forms, Language language) implements CandidateSource {
  private static final int MOST_NEGATED = 3;

  @Override
  public List<Candidate> find(Wanted wanted, List<Candidate> earlier) throws IOException {
    List<Candidate> found = new ArrayList<>();
    for (Translation translation : wanted.negated().stream().limit(MOST_NEGATED).toList()) {
      for (Frame frame : Frame.negations(language)) {
        if (forms.keeps(frame, translation.text())) {
          String text = frame.around(translation.text());
          Candidate candidate =
              new Candidate(
                  text, Origin.COMPOUND, PackTranslations.lifted(translation, wanted.negated()));
          forms.addForm(candidate, text, 0);
          found.add(candidate);
        }
      }
    }
    return found;
  }
}
