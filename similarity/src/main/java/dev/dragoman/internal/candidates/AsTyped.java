package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.HanVariants;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.List;

/** The word itself, as the field's own analyzer reads it. It carries names, numbers and codes. */
record AsTyped(FieldForms forms, Language from, boolean foreign) implements CandidateSource {
  @Override
  public List<Candidate> find(WordLookup wanted, List<Candidate> earlier) throws IOException {
    String text = wanted.typed();
    // As typed, an excluded word that has a translation would bar its false friends: gift, Gift.
    if (text.isEmpty()
        || (foreign
            && wanted.isKnown()
            && (wanted.span().fixed()
                || (wanted.excluded() && Character.isLowerCase(text.charAt(0)))))) {
      return List.of();
    }
    boolean word = wanted.span().kind() == TranslatedSpan.Kind.WORD;
    Candidate typed =
        new Candidate(
            wanted.span().text(),
            Origin.SOURCE,
            foreign && wanted.isKnown() ? BESIDE_TRANSLATIONS : 1);
    if (word) {
      forms.addForm(typed, text, 0);
      forms.addPaths(typed, text);
    }
    // The words of "WX-200" have candidates of their own, so only what keeps it whole is new.
    if (!word || !foreign) {
      forms.addWhole(typed, text);
    }
    if (foreign && forms.sharesCharacters(text)) {
      forms.addForm(typed, HanVariants.traditional(text, from), 0);
    }
    return word || !typed.forms.isEmpty() ? List.of(typed) : List.of();
  }
}
