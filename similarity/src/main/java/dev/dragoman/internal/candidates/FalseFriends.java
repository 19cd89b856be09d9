package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.FALSE_FRIEND_MIN_EVIDENCE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.TRUE_FRIEND_LIKENESS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.TRUE_FRIEND_SHARE_OF_BEST;

import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.translation.Translator;
import java.util.List;

/**
 * Tells a word that two languages only spell alike, as Gift and gift, from a name or a loanword.
 */
final class FalseFriends {

  private FalseFriends() {}

  /** Whether the pack knows the word in both languages, and translates it otherwise both ways. */
  static boolean isOne(WordLookup wanted, Translator translator) {
    Arc arc = wanted.arc();
    Phrase there = Phrase.of(arc.text(), translator.target());
    TranslationTable back = translator.table().reversed();
    return there != null
        && arc.isKnown()
        && !arc.isFixed()
        && !isAcronym(arc.text())
        && !isSpelledAlike(arc)
        && Math.min(arc.evidence(), back.evidence(there.key())) >= FALSE_FRIEND_MIN_EVIDENCE
        && !isAmongBest(there.key(), arc.rows(), 1)
        && !isAmongBest(
            arc.key(), back.rows(there, TRUE_FRIEND_SHARE_OF_BEST / 10), TRUE_FRIEND_SHARE_OF_BEST);
  }

  /** LED has the key of "led", but is no such word. */
  private static boolean isAcronym(String text) {
    return text.length() > 1 && text.chars().noneMatch(Character::isLowerCase);
  }

  /** A stemmer may give a loanword's plural another key than its singular has. */
  private static boolean isSpelledAlike(Arc arc) {
    return Spelling.similarity(
            Spelling.letters(arc.text()),
            Spelling.letters(arc.rows().get(0).target().forms().get(0)))
        >= TRUE_FRIEND_LIKENESS;
  }

  private static boolean isAmongBest(String key, List<TableRow> rows, double share) {
    return rows.stream()
        .anyMatch(
            row ->
                row.target().key().equals(key)
                    && (row.trust() == TableRow.Trust.TAUGHT
                        || row.scores().strength() >= share * rows.get(0).scores().strength()));
  }
}
