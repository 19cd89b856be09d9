package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.CYRILLIC_NAME_PROBABILITY;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.spelling.RussianNames;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** For a name in Latin letters that nothing translates, its spellings in a Russian field. */
record CyrillicNames(FieldForms forms) implements CandidateSource {

  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    List<Proposal> found = new ArrayList<>();
    if (wanted.is(WordLookup.Trait.GUESSED) && forms.lexicon().language().code().equals("ru")) {
      Set<Alternative> taken = new HashSet<>();
      for (String name : RussianNames.of(wanted.word().text())) {
        Proposal candidate =
            new Proposal(
                Character.toUpperCase(name.charAt(0)) + name.substring(1),
                Origin.SPELLING,
                CYRILLIC_NAME_PROBABILITY);
        forms.addForm(candidate, candidate.text, 0);
        if (taken.addAll(candidate.forms.keySet())) {
          found.add(candidate);
        }
      }
    }
    return found;
  }
}
