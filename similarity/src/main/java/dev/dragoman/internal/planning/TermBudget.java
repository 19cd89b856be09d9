package dev.dragoman.internal.planning;

import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.CandidateGroup;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps a query within a number of terms by dropping the translations that would add least. */
public final class TermBudget {
  private TermBudget() {}

  /**
   * A candidate in its group. A phrase is part of the clause of each of its words, and costs as
   * much each time.
   */
  private static final class Claim {
    final CandidateGroup group;
    final Candidate candidate;
    double usefulness;
    int cost;

    Claim(CandidateGroup group, Candidate candidate) {
      this.group = group;
      this.candidate = candidate;
    }
  }

  /** Drops the candidates that do not fit, and returns how many terms they had. */
  public static int enforce(List<SourceWord> sourceWords, int budget) {
    long total = 0;
    for (SourceWord sourceWord : sourceWords) {
      for (SourceWord.Share share : sourceWord.shares) {
        for (Candidate candidate : share.group().candidates()) {
          total += cost(candidate, share.group());
        }
      }
    }
    if (total <= budget) {
      return 0;
    }
    List<SourceWord> searched = sourceWords.stream().filter(TermBudget::hasTerms).toList();
    Map<CandidateGroup, Set<Candidate>> unwanted = new LinkedHashMap<>();
    int left = budget;
    int dropped = 0;
    for (Claim claim : claimsOf(sourceWords)) {
      if (claim.cost <= left) {
        left -= claim.cost;
      } else {
        dropped += claim.cost;
        unwanted
            .computeIfAbsent(
                claim.group, unused -> Collections.newSetFromMap(new IdentityHashMap<>()))
            .add(claim.candidate);
      }
    }
    unwanted.forEach(
        (group, some) ->
            group.choose(each -> some.contains(each) ? Candidate.Role.NONE : each.role()));
    searched.forEach(sourceWord -> sourceWord.dropped = !hasTerms(sourceWord));
    return dropped;
  }

  /** The most useful first. */
  private static List<Claim> claimsOf(List<SourceWord> sourceWords) {
    Map<CandidateGroup, List<Claim>> claims = new LinkedHashMap<>();
    for (SourceWord sourceWord : sourceWords) {
      sourceWord
          .groups()
          .forEach(
              group -> {
                double worth =
                    group.rarity() * sourceWord.count * group.field().boost()
                        + (sourceWord.use.hasOperator() ? 1e12 : 0);
                for (Claim claim :
                    claims.computeIfAbsent(
                        group,
                        unused ->
                            group.candidates().stream()
                                .map(each -> new Claim(group, each))
                                .toList())) {
                  claim.usefulness = Math.max(claim.usefulness, worth * claim.candidate.weight());
                  claim.cost += cost(claim.candidate, group);
                }
              });
    }
    return claims.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(claim -> -claim.usefulness))
        .toList();
  }

  /** A phrase stands twice in a word's clause, so even a single term of it is two of Lucene's. */
  private static int cost(Candidate candidate, CandidateGroup group) {
    int terms = group.isPlanned() ? candidate.termCount() : 0;
    return group.isPhrase() && terms == 1 ? 2 : terms;
  }

  private static boolean hasTerms(SourceWord sourceWord) {
    return sourceWord.groups().anyMatch(group -> group.isPlanned() && group.isSearched());
  }
}
