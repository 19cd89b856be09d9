package dev.dragoman.internal.planning;

import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.Group;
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
    final Group group;
    final Candidate candidate;
    double usefulness;
    int cost;

    Claim(Group group, Candidate candidate) {
      this.group = group;
      this.candidate = candidate;
    }
  }

  /** Drops the candidates that do not fit, and returns how many terms they had. */
  public static int enforce(List<Concept> concepts, int budget) {
    long total = 0;
    for (Concept concept : concepts) {
      for (Concept.Share share : concept.shares) {
        for (Candidate candidate : share.group().candidates()) {
          total += cost(candidate, share.group());
        }
      }
    }
    if (total <= budget) {
      return 0;
    }
    List<Concept> searched = concepts.stream().filter(TermBudget::hasTerms).toList();
    Map<Group, Set<Candidate>> unwanted = new LinkedHashMap<>();
    int left = budget;
    int dropped = 0;
    for (Claim claim : claimsOf(concepts)) {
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
    searched.forEach(concept -> concept.dropped = !hasTerms(concept));
    return dropped;
  }

  /** The most useful first. */
  private static List<Claim> claimsOf(List<Concept> concepts) {
    Map<Group, List<Claim>> claims = new LinkedHashMap<>();
    for (Concept concept : concepts) {
      concept
          .groups()
          .forEach(
              group -> {
                double worth =
                    group.rarity() * concept.count * group.field().boost()
                        + (concept.use.binding() ? 1e12 : 0);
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
  private static int cost(Candidate candidate, Group group) {
    int terms = group.isPlanned() ? candidate.termCount() : 0;
    return group.isPhrase() && terms == 1 ? 2 : terms;
  }

  private static boolean hasTerms(Concept concept) {
    return concept.groups().anyMatch(group -> group.isPlanned() && group.isSearched());
  }
}
