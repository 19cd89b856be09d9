package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.EXPANSION;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_COGNATE_LIKENESS;

import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.likelihood.Feature;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The pack's translations, or in the query's own language its paraphrases. */
record PackTranslations(FieldForms forms, Translator translator) implements CandidateSource {
  private static final int MIN_HELD_INSIDE = 4;

  private static final double MIN_SCORE = 1e-4;
  private static final int MAX_SHORT = 3;

  /** Later translations seldom match, and each form costs a look-up. */
  private static final int MAX_WITH_OTHER_FORMS = 6;

  /** Gives one candidate for each row, in their order, and then any spellings by rule. */
  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    Arc arc = wanted.arc();
    List<Proposal> found = new ArrayList<>();
    String letters = arc.text().charAt(0) < 0x250 ? Spelling.letters(arc.text()) : "";
    double usualRate = Double.NaN;
    for (TableRow row : arc.rows()) {
      Proposal candidate = forms.of(row.target(), translator.table().reversed());
      if (arc.isFixed() || found.size() < MAX_WITH_OTHER_FORMS) {
        forms.addOtherForms(candidate, row.target(), translator.table().reversed());
      }
      if (arc.isFixed()) {
        candidate.discount =
            row.scores().forward()
                / arc.rows().stream().mapToDouble(each -> each.scores().forward()).max().orElse(1);
      } else {
        double rate = forms.rateOf(candidate);
        usualRate = Double.isNaN(usualRate) && candidate.isHeld() ? rate : usualRate;
        boolean same = row.target().forms().stream().anyMatch(arc.text()::equalsIgnoreCase);
        candidate.with(
            features(arc, row, letters, rate)
                .set(
                    Feature.COMMONER_THAN_USUAL,
                    Double.isNaN(usualRate) ? 0 : Math.max(0, rate - usualRate))
                .set(
                    Feature.RARER_THAN_USUAL,
                    Double.isNaN(usualRate) ? 0 : Math.max(0, usualRate - rate))
                .set(Feature.SAME_SPELLING, same));
        candidate.falseFriend = same && FalseFriends.isOne(wanted, translator);
      }
      candidate.discount *= translator.source().equals(translator.target()) ? EXPANSION : 1;
      candidate.usage = row.scores().forward();
      candidate.learned = row.learned();
      candidate.trust = row.trust();
      found.add(candidate);
    }
    found.addAll(new CyrillicNames(forms).find(wanted, found));
    return found;
  }

  private FeatureVector features(Arc arc, TableRow row, String letters, double rate) {
    Scores scores = row.scores();
    TableRow best = arc.rows().get(0);
    String key = row.target().key();
    String text = row.target().forms().get(0);
    boolean unspaced = Scripts.isUnspaced(key.charAt(0));
    int holding = 0;
    boolean narrower = false;
    for (TableRow other : arc.rows()) {
      holding += holds(other.target().key(), key) ? 1 : 0;
      narrower |= holds(key, other.target().key());
    }
    double cognate =
        letters.isEmpty() || text.charAt(0) >= 0x250
            ? 0
            : Spelling.similarity(letters, Spelling.letters(text));
    boolean capital = Character.isUpperCase(arc.text().charAt(0));
    return new FeatureVector(Feature.PACK)
        .set(Feature.FORWARD, Math.log(Math.max(MIN_SCORE, scores.forward())))
        .set(Feature.BACKWARD, Math.log(Math.max(MIN_SCORE, scores.backward())))
        .set(Feature.BACKWARD_SHARE, Math.min(1, scores.backward()))
        .set(
            Feature.AGAINST_BEST,
            Math.log(
                Math.max(MIN_SCORE, Math.min(1, scores.strength() / best.scores().strength()))))
        .set(Feature.TARGET_EVIDENCE, Math.log1p(row.target().evidence()))
        .set(Feature.SOURCE_EVIDENCE, Math.log1p(arc.evidence()))
        .set(Feature.PAIR_EVIDENCE, Math.log1p(scores.forward() * arc.evidence()))
        .set(Feature.RATE, rate)
        .set(Feature.FORWARD_SHARE, Math.min(1, scores.forward()))
        .set(Feature.FIRST, row.equals(best))
        .set(Feature.MUTUAL, Math.sqrt(Math.min(1, scores.forward() * scores.backward())))
        .set(Feature.RATE_BY_BACKWARD, rate * Math.min(1, scores.backward()))
        .set(Feature.SEVERAL_WORDS, text.indexOf(' ') >= 0)
        .set(Feature.ONE_CHARACTER, unspaced && key.length() == 1)
        .set(Feature.SHORT, !unspaced && key.length() <= MAX_SHORT)
        .set(Feature.COGNATE, cognate < MIN_COGNATE_LIKENESS ? 0 : cognate)
        .set(Feature.NARROWER, narrower)
        .set(Feature.BORNE_OUT, Math.log1p(holding))
        .set(
            Feature.BESIDE_NAME,
            capital && !row.equals(best) && best.target().forms().get(0).equals(arc.text()))
        .set(
            Feature.NAME_FOR_WORD,
            !capital
                && !unspaced
                && Character.isLowerCase(arc.text().charAt(0))
                && Character.isUpperCase(text.charAt(0))
                && !translator.target().capitalizesNouns())
        .set(Feature.OF_PHRASE, arc.wordCount() > 1)
        .set(Feature.OF_ONE_CHARACTER, arc.key().length() == 1)
        .set(Feature.OF_PARAPHRASE, arc.kind() == TranslatedSpan.Kind.PARAPHRASE)
        .set(Feature.OF_SHORTER_STEM, arc.basis() == Arc.Basis.STEM);
  }

  private static boolean holds(String longer, String key) {
    return longer.length() > key.length() + (Scripts.isUnspaced(key.charAt(0)) ? 0 : 2)
        && key.length() >= (Scripts.isUnspaced(key.charAt(0)) ? 2 : MIN_HELD_INSIDE)
        && longer.contains(key);
  }
}
