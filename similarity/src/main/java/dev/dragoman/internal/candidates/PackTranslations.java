package dev.dragoman.internal.candidates;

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
  /** An excluded word bars only documents with a translation this likely, next to its best. */
  private static final double LEAST_EXCLUDED = 0.3;

  /** In a search, a second-best translation is worth more than its probability says. */
  private static final double FLATTENING = 0.6;

  /**
   * Weights are divided by this power of the best one. Left as shares of 1, they would make a word
   * with many synonyms count for little even where its best translation is found.
   */
  private static final double LIFT = 0.8;

  /** What all paraphrases of a word count together, beside 1 for the word. */
  private static final double EXPANSION = 0.5;

  @Override
  public List<Candidate> find(Wanted wanted, List<Candidate> earlier) throws IOException {
    List<Translation> translations = wanted.span().translations();
    List<Candidate> found = new ArrayList<>();
    int held = 0;
    for (Translation translation : translations) {
      if (held == FieldTranslator.MOST_SEARCHED) {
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
