package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_IN_SHARED_COMPOUND;

import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Chooses the compounds that hold translations of two of the query's words. Hundeleine is a leash
 * and no dog, but for "dog leash" it stands for both.
 */
final class SharedCompounds {
  /** A longer text is no name of one thing. */
  private static final int MAX_WORDS = 6;

  private SharedCompounds() {}

  /** A word's claim on some terms: as its translation, or through a part of them. */
  private record Claim(SourceWord word, CandidateGroup group, Candidate candidate) {
    /** Whether it accounts for another stretch of a term than a claim through a part. */
    boolean complements(Claim other) {
      String own = candidate.text().toLowerCase(Locale.ROOT);
      String others = other.candidate.text().toLowerCase(Locale.ROOT);
      return !word.equals(other.word)
          && group.field().equals(other.group.field())
          && (candidate.asPart() == null || !(own.contains(others) || others.contains(own)));
    }
  }

  static void choose(List<SourceWord> sourceWords) {
    if (sourceWords.size() < 2 || sourceWords.size() > MAX_WORDS) {
      return;
    }
    List<Claim> claims = new ArrayList<>();
    for (SourceWord word : sourceWords) {
      word.groups()
          .filter(group -> !group.isPhrase() && !word.use.excluded())
          .distinct()
          .forEach(
              group ->
                  group
                      .candidates()
                      .forEach(
                          each -> {
                            if (Math.max(
                                        each.probability(),
                                        each.asPart() == null ? 0 : each.asPart().probability())
                                    >= MIN_IN_SHARED_COMPOUND
                                && !each.forms().isEmpty()) {
                              claims.add(new Claim(word, group, each));
                            }
                          }));
    }
    for (Claim claim : claims) {
      Candidate family = claim.candidate;
      if (family.asPart() != null
          && !family.matches()
          && family.asPart().probability() >= MIN_IN_SHARED_COMPOUND) {
        Map<Alternative, Frequency> shared = new LinkedHashMap<>();
        for (Claim other : claims) {
          if (other.complements(claim)) {
            addCommon(family.forms(), other.candidate.forms(), shared);
          }
        }
        if (!shared.isEmpty()) {
          claim.group.chooseCompounds(family, shared);
        }
      }
    }
  }

  private static void addCommon(
      Map<Alternative, Frequency> own,
      Map<Alternative, Frequency> others,
      Map<Alternative, Frequency> common) {
    Map<Alternative, Frequency> larger = own.size() > others.size() ? own : others;
    for (Alternative term : (own.size() > others.size() ? others : own).keySet()) {
      if (larger.containsKey(term)) {
        common.put(term, own.get(term));
      }
    }
  }
}
