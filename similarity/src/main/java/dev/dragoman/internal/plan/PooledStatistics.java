package dev.dragoman.internal.plan;

import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.text.FieldNames;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes the scores of plans that were made for different indexes comparable. */
public final class PooledStatistics {
  private PooledStatistics() {}

  /**
   * Returns what makes each word of a plan as rare as it is in all the indexes together.
   *
   * @param plansByIndex for each index, the plans that were made for it
   */
  public static UnaryOperator<TranslatedClauses> of(
      List<Collection<TranslatedClauses>> plansByIndex) {
    Map<List<String>, WeightedTerms.Statistics> pooled = new HashMap<>();
    for (Collection<TranslatedClauses> plans : plansByIndex) {
      Map<List<String>, WeightedTerms.Statistics> own = new HashMap<>();
      plans.forEach(
          plan ->
              plan.mapTerms(
                  terms -> {
                    if (terms.statistics() != null) {
                      own.putIfAbsent(keyOf(terms), terms.statistics());
                    }
                    return terms;
                  }));
      own.forEach(
          (key, statistics) ->
              pooled.merge(
                  key,
                  statistics,
                  (a, b) ->
                      new WeightedTerms.Statistics(
                          a.word().plus(b.word()), a.field().plus(b.field()))));
    }
    return plan ->
        plan.mapTerms(
            terms -> {
              WeightedTerms.Statistics own = terms.statistics();
              WeightedTerms.Statistics all = pooled.get(keyOf(terms));
              // Each index keeps its own mean length, which differs between languages.
              return own == null || all == null || own.field().documents() == 0
                  ? terms
                  : terms.withStatistics(
                      new WeightedTerms.Statistics(
                          all.word(),
                          own.field().times(all.field().documents() / own.field().documents())));
            });
  }

  private static List<String> keyOf(WeightedTerms terms) {
    return List.of(FieldNames.withoutLanguage(terms.field()), terms.source());
  }
}
