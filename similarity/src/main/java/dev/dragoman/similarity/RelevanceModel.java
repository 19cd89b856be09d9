package dev.dragoman.similarity;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.facts.Question;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.SmallFloat;

/**
 * How examples and documents are compared (Utiyama and Yamamoto 2006): the sum over the examples'
 * words of {@code P(w|q)·log(1 + λ·P(w|d) / ((1−λ)·P(w)))}. Immutable.
 *
 * @param alpha how slowly the repetitions of a word lose their worth; infinite if they never do
 * @param lambda the share of a document's model that is its own words, between 0 and 1
 */
public record RelevanceModel(double alpha, double lambda) {
  /** Every occurrence counts the same. */
  public static final RelevanceModel MULTINOMIAL =
      new RelevanceModel(Double.POSITIVE_INFINITY, 0.3);

  /** Repetitions count less and less, as suits words. */
  public static final RelevanceModel POLYA = new RelevanceModel(9, 0.3);

  public RelevanceModel {
    if (!(alpha > 0 && lambda > 0 && lambda < 1)) {
      throw new BadInputException(
          "alpha must be above 0, and lambda between 0 and 1; they are "
              + alpha
              + " and "
              + lambda
              + ".");
    }
  }

  /** What a count is worth: α·(Ψ(n + α) − Ψ(α)). */
  double damp(double count) {
    return alpha > 1e6 ? count : alpha * (digamma(count + alpha) - digamma(alpha));
  }

  private static double digamma(double argument) {
    double x = argument + 4;
    double shifted = 1 / argument + 1 / (argument + 1) + 1 / (argument + 2) + 1 / (argument + 3);
    return Math.log(x) - 1 / (2 * x) - 1 / (12 * x * x) + 1 / (120 * x * x * x * x) - shifted;
  }

  /** P(w|q): each example's damped counts as shares, averaged over the examples. */
  Map<String, Double> estimate(List<List<String>> examples) {
    Map<String, Double> shares = new TreeMap<>();
    for (List<String> example : examples) {
      Map<String, Long> counts =
          example.stream()
              .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
      double total = counts.values().stream().mapToDouble(this::damp).sum();
      counts.forEach(
          (word, count) ->
              shares.merge(word, damp(count.doubleValue()) / total / examples.size(), Double::sum));
    }
    return shares;
  }

  /** P(w), with the word's occurrences spread evenly over its documents. */
  double background(Frequency word, Frequency field) {
    double documents = Math.max(1, word.documents());
    return documents
        * damp(Math.max(1, word.occurrences() / documents))
        / Math.max(1, field.occurrences());
  }

  /** Scores one word. A document's damped length is not in the index, so its length stands in. */
  SimScorer scorer(float boost, Frequency word, Frequency field) {
    double odds = lambda / (1 - lambda) / background(word, field);
    return new SimScorer() {
      @Override
      public float score(float freq, long norm) {
        return (float)
            (boost
                * Math.log1p(odds * damp(freq) / Math.max(1, SmallFloat.byte4ToInt((byte) norm))));
      }
    };
  }

  /**
   * A query for the documents whose values in a field, such as the users who liked them, are most
   * like the examples' values.
   */
  public Query likeValues(
      String field, List<List<String>> examples, int mostValues, IndexReader reader)
      throws IOException {
    return likeValues(field, examples, mostValues, new LocalFacts(reader, LocalFacts.NO_SOUNDS));
  }

  /** The same for an index that is known by its facts. For Dragoman's Solr plugin only. */
  public Query likeValues(
      String field, List<List<String>> examples, int mostValues, IndexFacts facts)
      throws IOException {
    Frequency size = Frequency.of(facts.answer(new Question(Question.Kind.FIELD, field)));
    FieldVocabulary vocabulary = new FieldVocabulary(facts, field, Language.UNDETERMINED);
    List<Query> queries = new ArrayList<>();
    for (Map.Entry<String, Double> value :
        estimate(examples).entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(mostValues)
            .toList()) {
      Alternative term = Alternative.of(new BytesRef(value.getKey()));
      Query query =
          new TranslatedQuery.Builder(field, value.getKey())
              .add(term, 1)
              .scoreWith(new TranslatedQuery.Statistics(vocabulary.frequency(term), size), this)
              .build();
      queries.add(Queries.boost(query, value.getValue().floatValue()));
    }
    return Objects.requireNonNullElseGet(Queries.sum(queries), MatchNoDocsQuery::new);
  }
}
