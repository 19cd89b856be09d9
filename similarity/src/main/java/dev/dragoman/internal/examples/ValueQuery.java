package dev.dragoman.internal.examples;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.candidates.FieldVocabulary;
import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Queries;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.TranslatedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;

/** Finds the documents whose values in a field are most like the examples' values. */
public final class ValueQuery {
  private ValueQuery() {}

  public static Query build(
      String field, List<List<String>> examples, int mostValues, Relevance model, IndexFacts facts)
      throws IOException {
    Frequency size = Frequency.of(facts.answer(new Question(Question.Kind.FIELD, field)));
    FieldVocabulary vocabulary = new FieldVocabulary(facts, field, Language.UNDETERMINED);
    List<Query> queries = new ArrayList<>();
    for (Map.Entry<String, Double> value :
        model.estimate(examples).entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(mostValues)
            .toList()) {
      Alternative term = Alternative.of(new BytesRef(value.getKey()));
      WeightedTerms terms =
          new WeightedTerms(
              field,
              value.getKey(),
              List.of(term),
              List.of(1f),
              new WeightedTerms.Statistics(vocabulary.frequency(term), size),
              model);
      queries.add(Queries.boost(new TranslatedQuery(terms), value.getValue().floatValue()));
    }
    return Objects.requireNonNullElseGet(Queries.sum(queries), MatchNoDocsQuery::new);
  }
}
