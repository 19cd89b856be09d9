package dev.dragoman.internal.examples;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.candidates.FieldVocabulary;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;

/** Finds the documents whose values in a field are most like the examples' values. */
public final class ValueQuery {
  private ValueQuery() {}

  public static Plan build(
      String field, List<List<String>> examples, int maxValues, Relevance model, IndexFacts facts)
      throws IOException {
    Frequency size = facts.answer(new IndexQuestion.Field(field)).size();
    FieldVocabulary vocabulary = new FieldVocabulary(facts, field, Language.UNDETERMINED);
    List<Plan> plans = new ArrayList<>();
    for (Map.Entry<String, Double> value :
        model.estimate(examples).entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(maxValues)
            .toList()) {
      Alternative term = Alternative.of(new BytesRef(value.getKey()));
      WeightedTerms terms =
          WeightedTerms.of(
              field,
              value.getKey(),
              new WeightedTerms.Statistics(vocabulary.frequency(term), size),
              model);
      plans.add(new Plan.Terms(terms).times(value.getValue().floatValue()));
    }
    return Plan.sum(plans);
  }
}
