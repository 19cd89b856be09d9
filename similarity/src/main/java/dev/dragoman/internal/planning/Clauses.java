package dev.dragoman.internal.planning;

import dev.dragoman.internal.plan.Plan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.search.BooleanClause.Occur;
import org.jspecify.annotations.Nullable;

/** Puts the clauses of a query together, by their operators and {@code mm}. */
final class Clauses {
  private Clauses() {}

  /** A plan that waits until all words have been weighed against each other. */
  interface Deferred {
    /** Null if there is nothing in it to search for. */
    @Nullable Plan render(SourceWordPlans plans) throws IOException;
  }

  /** Without an operator, a clause only adds to the score. */
  record Clause(Deferred plan, @Nullable Occur occur, float boost, @Nullable SourceWord word) {
    Clause(SourceWord word, @Nullable Occur occur) {
      this(plans -> plans.score(word), occur, 1, word);
    }
  }

  /** A clause for each word. */
  static List<Clause> of(List<SourceWord> words, Occur occur, Set<String> leftOut) {
    return words.stream()
        .map(
            word ->
                new Clause(
                    word,
                    word.doubtful
                            || (Relaxation.isDispensable(word)
                                && leftOut.contains(word.word.text()))
                        ? null
                        : occur))
        .toList();
  }

  /** Joins the clauses that are left, or returns null if none is. */
  static @Nullable Plan combine(
      List<Clause> clauses, IntUnaryOperator minShouldMatch, SourceWordPlans plans)
      throws IOException {
    List<Plan.Part> all = new ArrayList<>();
    List<Plan> bonus = new ArrayList<>();
    List<Plan> exclusions = new ArrayList<>();
    Map<Occur, Integer> counts = new EnumMap<>(Occur.class);
    boolean anyPresent =
        clauses.stream()
            .anyMatch(
                clause ->
                    clause.occur != null && clause.occur != Occur.MUST_NOT && !isAbsence(clause));
    for (Clause clause : clauses) {
      Plan plan = clause.plan.render(plans);
      SourceWord word = clause.word;
      if (plan != null && (clause.occur == null || (anyPresent && isAbsence(clause)))) {
        bonus.add(plan);
        exclusions.add(
            word == null || clause.occur == null ? Plan.Fixed.NONE : plans.contradicting(word));
      } else if (plan != null && clause.occur != null) {
        // A word that no document has still counts for mm, but needs no clause.
        counts.merge(clause.occur, 1, Integer::sum);
        if (word != null && !plans.scoresOnlyMatches(word)) {
          bonus.add(clause.occur == Occur.MUST_NOT ? Plan.Fixed.NONE : plan);
          plan = plans.matches(word, null).times(0);
        }
        if (!plan.equals(Plan.Fixed.NONE)) {
          all.add(new Plan.Part(plan.times(clause.boost), clause.occur));
        } else if (clause.occur == Occur.MUST) {
          return Plan.Fixed.NONE;
        }
      }
    }
    if (counts.isEmpty()) {
      return null;
    }
    if (counts.keySet().equals(Set.of(Occur.MUST_NOT))) {
      all.add(new Plan.Part(Plan.Fixed.ALL, Occur.MUST));
    }
    int optional = counts.getOrDefault(Occur.SHOULD, 0);
    return all.isEmpty()
        ? Plan.Fixed.NONE
        : new Plan.Bool(all, optional == 0 ? 0 : minShouldMatch.applyAsInt(optional))
            .without(Plan.sum(exclusions))
            .plus(Plan.sum(bonus));
  }

  /**
   * A required "without sugar" asks for no word, but bars the documents that say they have it.
   * "Sugar-free" must be said.
   */
  private static boolean isAbsence(Clause clause) {
    SourceWord word = clause.word;
    return word != null
        && word.negation != null
        && word.negation.before().endsWith(" ")
        && word.use.plainText()
        && !word.use.anyPart()
        && !word.use.excluded();
  }
}
