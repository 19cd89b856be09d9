package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_FRAGMENT;

import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.planning.SourceWord.Share;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.util.Collections;
import java.util.List;

/**
 * Chooses between a word's own readings, where one says all that another does, and more exactly.
 */
final class Rivals {
  private Rivals() {}

  static void choose(SourceWord word) {
    if (word.shares.size() > 1) {
      dismissWordsOfTaughtPhrases(word);
      dismissFragments(word);
    }
  }

  /** A teacher's phrase gives way if the index lacks it. A glossary's has no other translations. */
  private static void dismissWordsOfTaughtPhrases(SourceWord word) {
    for (Share share : word.shares) {
      CandidateGroup phrase = share.group();
      if (share.sense() == SourceWord.Sense.LISTED_PHRASE
          && word.completions.isEmpty()
          && phrase.candidates().stream()
              .anyMatch(each -> each.taught() && (each.matches() || phrase.arc().isFixed()))) {
        word.groups()
            .filter(
                other ->
                    other.arc().wordCount() < phrase.arc().wordCount()
                        && other.language().equals(phrase.language()))
            .forEach(other -> other.choose(Candidate::unmatched));
      }
    }
  }

  /**
   * An unlikely translation of a compound or phrase may translate only one of its words, such as
   * "chair" for Bürostuhl. It does not match if all those words do.
   */
  private static void dismissFragments(SourceWord word) {
    // Many a Chinese or Japanese word means what one of its characters does.
    if (word.use.anyPart() || Scripts.isUnspaced(word.word.key().charAt(0))) {
      return;
    }
    for (Share whole : word.shares) {
      CandidateGroup group = whole.group();
      List<CandidateGroup> pieces =
          whole.isPart()
              ? List.of()
              : word.shares.stream()
                  .filter(
                      piece ->
                          piece.group().field().equals(group.field())
                              && (group.isPhrase() ? !piece.group().isPhrase() : piece.isPart()))
                  .map(Share::group)
                  .toList();
      if (!pieces.isEmpty() && pieces.stream().noneMatch(piece -> piece.forms().isEmpty())) {
        group.choose(
            each ->
                each.matches()
                        && each.probability() < MIN_FRAGMENT
                        && each.origin() != Origin.SOURCE
                        && pieces.stream()
                            .anyMatch(
                                piece ->
                                    !Collections.disjoint(piece.forms(), each.forms().keySet()))
                    ? each.unmatched()
                    : each.role());
      }
    }
  }
}
