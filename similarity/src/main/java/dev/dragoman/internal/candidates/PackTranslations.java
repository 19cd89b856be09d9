package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.EXPANSION;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.FLATTENING;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.LEAST_EXCLUDED;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.LIFT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MOST_SEARCHED;

import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pack's translations, or in the query's own language its paraphrases. */
record PackTranslations(FieldForms forms, @Nullable Translator translator, boolean paraphrases)
    implements CandidateSource {

  @Override
  public List<Candidate> find(WordLookup wanted, List<Candidate> earlier) throws IOException {
    List<Translation> translations = wanted.span().translations();
    List<Candidate> found = new ArrayList<>();
    int held = 0;
    for (Translation translation : translations) {
      if (held == MOST_SEARCHED) {
        break;
      }
      if (!wanted.excluded()
          || translation.weight() >= LEAST_EXCLUDED * translations.get(0).weight()) {
        found.add(
            forms.of(
                translation,
                translation.weight() * (paraphrases ? EXPANSION : 1),
                Objects.requireNonNull(translator).table().reversed()));
        held += found.get(found.size() - 1).forms.isEmpty() ? 0 : 1;
      }
    }
    if (!paraphrases) {
      shareOut(found);
    }
    return found;
  }

  /** Shares a word's weight among the translations that the field holds. */
  static void shareOut(List<Candidate> translations) {
    translations.forEach(each -> each.weight = Math.pow(each.weight, FLATTENING));
    List<Candidate> held = translations.stream().filter(each -> !each.forms.isEmpty()).toList();
    DoubleSummaryStatistics weights =
        (held.isEmpty() ? translations : held)
            .stream().mapToDouble(each -> each.weight).summaryStatistics();
    double scale = weights.getSum() * Math.pow(weights.getMax() / weights.getSum(), LIFT);
    translations.forEach(each -> each.weight = Math.min(1, each.weight / scale));
  }

  static double lifted(Translation translation, List<Translation> all) {
    return translation.weight() / Math.pow(all.get(0).weight(), LIFT);
  }
}
