package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.entries.Group;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps a query within a number of terms by dropping the translations that would add least. */
public final class TermBudget {
  private TermBudget() {}

  /** Empties the candidates that do not fit, and returns how many terms they had. */
  public static int enforce(List<Concept> concepts, int budget) {
    if (concepts.stream()
            .flatMap(Concept::groups)
            .filter(Group::isPlanned)
            .mapToLong(
                group ->
                    group.candidates().stream()
                        .mapToLong(candidate -> cost(candidate, group))
                        .sum())
            .sum()
        <= budget) {
      return 0;
    }
    Map<Proposal, Double> usefulness = new LinkedHashMap<>();
    // A phrase is part of the clause of each of its words, and costs as much each time.
    Map<Proposal, Integer> costs = new HashMap<>();
    for (Concept concept : concepts) {
      concept
          .groups()
          .filter(Group::isPlanned)
          .forEach(
              group -> {
                double worth =
                    group.rarity() * concept.count * group.field().boost()
                        + (concept.binding ? 1e12 : 0);
                for (Proposal candidate : group.candidates()) {
                  usefulness.merge(candidate, worth * candidate.weight, Math::max);
                  costs.merge(candidate, cost(candidate, group), Integer::sum);
                }
              });
    }
    List<Concept> matching = concepts.stream().filter(TermBudget::hasTerms).toList();
    int left = budget;
    int dropped = 0;
    for (Proposal candidate :
        usefulness.entrySet().stream()
            .sorted(Map.Entry.<Proposal, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList()) {
      int cost = costs.getOrDefault(candidate, 0);
      if (cost <= left) {
        left -= cost;
      } else {
        dropped += cost;
        candidate.drop();
      }
    }
    matching.forEach(concept -> concept.dropped = !hasTerms(concept));
    return dropped;
  }

  /** A phrase stands twice in a word's clause, so even a single term of it is two of Lucene's. */
  private static int cost(Proposal candidate, Group group) {
    return group.isPhrase() && candidate.termCount() == 1 ? 2 : candidate.termCount();
  }

  private static boolean hasTerms(Concept concept) {
    return concept
        .groups()
        .filter(Group::isPlanned)
        .flatMap(group -> group.candidates().stream())
        .anyMatch(candidate -> !candidate.forms.isEmpty());
  }
}
