package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the compounds that hold translations of two of the query's words. Hundeleine is a leash and
 * no dog, but for "dog leash" it stands for both.
 */
final class SharedCompounds {
  /** A longer text is no name of one thing. */
  private static final int MAX_WORDS = 12;

  private static final double MIN_PROBABILITY = 0.1;

  private SharedCompounds() {}

  private record Place(String field, Alternative term) {}

  /** A word's claim on a term: as its translation, or through a part of it. */
  private record Claim(Concept word, Proposal candidate) {
    double probability() {
      return Math.max(candidate.probability, candidate.partProbability);
    }

    /** Whether it accounts for another stretch of the term than a claim through a part. */
    boolean complements(Claim other) {
      String own = Objects.requireNonNullElse(candidate.part, "").toLowerCase(Locale.ROOT);
      String others = Objects.requireNonNull(other.candidate.part).toLowerCase(Locale.ROOT);
      return !word.equals(other.word)
          && (own.isEmpty() || !(own.contains(others) || others.contains(own)));
    }
  }

  /** Makes such a compound as likely as its part is alone. */
  static void apply(List<Concept> concepts) {
    if (concepts.size() < 2 || concepts.size() > MAX_WORDS) {
      return;
    }
    Map<Place, List<Claim>> claims = contested(concepts);
    for (Concept word : claims.isEmpty() ? List.<Concept>of() : concepts) {
      for (Group group : groupsOf(word)) {
        for (Proposal candidate : List.copyOf(group.candidates())) {
          if (candidate.part != null && candidate.partProbability > candidate.probability) {
            Claim claim = new Claim(word, candidate);
            raise(
                group,
                candidate,
                term -> {
                  List<Claim> others = claims.get(new Place(group.field().name(), term));
                  return others != null
                      && others.stream().anyMatch(other -> other.complements(claim));
                });
          }
        }
      }
    }
  }

  /** The claims on the terms that have several. A term with a single one is no concern here. */
  private static Map<Place, List<Claim>> contested(List<Concept> concepts) {
    Map<Place, Claim> first = new HashMap<>();
    Map<Place, List<Claim>> contested = new HashMap<>();
    for (Concept word : concepts) {
      for (Group group : groupsOf(word)) {
        for (Proposal candidate : group.candidates()) {
          Claim claim = new Claim(word, candidate);
          for (Alternative term :
              claim.probability() >= MIN_PROBABILITY
                  ? candidate.forms.keySet()
                  : Set.<Alternative>of()) {
            Place place = new Place(group.field().name(), term);
            Claim earlier = first.putIfAbsent(place, claim);
            if (earlier != null) {
              contested
                  .computeIfAbsent(place, unused -> new ArrayList<>(List.of(earlier)))
                  .add(claim);
            }
          }
        }
      }
    }
    return contested;
  }

  private static List<Group> groupsOf(Concept word) {
    return word.excluded
        ? List.of()
        : word.groups().filter(group -> !group.isPhrase()).distinct().toList();
  }

  private static void raise(Group group, Proposal candidate, Predicate<Alternative> shared) {
    Map<Alternative, Frequency> forms = new LinkedHashMap<>();
    candidate.forms.forEach(
        (term, frequency) -> {
          if (shared.test(term)) {
            forms.put(term, frequency);
          }
        });
    if (forms.size() == candidate.forms.size()) {
      candidate.probability = candidate.partProbability;
    } else if (!forms.isEmpty()) {
      Proposal raised = candidate.copy();
      raised.forms = forms;
      raised.probability = candidate.partProbability;
      group.candidates().add(raised);
    }
  }
}
