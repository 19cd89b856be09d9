package dev.dragoman.internal.entries;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way that a source word is written in a field, as {@link EntryDecider} has decided it.
 *
 * @param text how it is written; for a family of compounds, how their common part is
 * @param forms those that the field holds; for compounds, the commonest first
 * @param documents how many documents have one of those
 * @param probability that a document which holds it is about the word
 * @param weight what one occurrence counts
 * @param learned whether only a lesson gives it, so that it is shown only if a visible document has
 *     it
 * @param asPart for compounds, their part alone. One that has a part for each of two words counts
 *     as that
 */
public record Candidate(
    String text,
    Origin origin,
    Map<Alternative, Frequency> forms,
    double documents,
    double probability,
    double weight,
    Role role,
    boolean learned,
    boolean taught,
    @Nullable Part asPart) {

  /** What it does for a query. */
  public enum Role {
    /** It makes a document a hit. */
    MATCHES,
    /** It only adds to the scores of hits. */
    SCORES,
    /** It is not searched for, unless the query's other words bear it out. */
    RESERVE,
    /** It is not searched for, whatever they say. */
    NONE
  }

  /** The probability and the weight of a compound's part. */
  public record Part(double probability, double weight) {}

  public boolean matches() {
    return role == Role.MATCHES;
  }

  public boolean isSearched() {
    return role == Role.MATCHES || role == Role.SCORES;
  }

  public Candidate as(Role other) {
    return other == role || role == Role.NONE
        ? this
        : new Candidate(
            text, origin, forms, documents, probability, weight, other, learned, taught, asPart);
  }

  /** Its role if it is not to make a hit. */
  public Role unmatched() {
    return matches() ? Role.SCORES : role;
  }

  /** Some of a family's compounds, which stand for their part. */
  public Candidate standingForPart(Map<Alternative, Frequency> some) {
    Part part = Objects.requireNonNull(asPart);
    return new Candidate(
        text,
        origin,
        some,
        Frequency.sum(some.values()).documents(),
        part.probability,
        part.weight,
        Role.MATCHES,
        learned,
        taught,
        part);
  }

  /** What it takes of the term budget. A family of compounds counts as one term. */
  public int termCount() {
    if (!isSearched() || asPart != null) {
      return isSearched() ? 1 : 0;
    }
    int count = 0;
    for (Alternative form : forms.keySet()) {
      count += form.terms().size();
    }
    return count;
  }
}
