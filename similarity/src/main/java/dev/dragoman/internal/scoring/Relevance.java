package dev.dragoman.internal.scoring;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.SmallFloat;

/** The mathematics of the public relevance model, with the same two parameters. */
public record Relevance(double alpha, double lambda) {
  /** What a count is worth: α·(Ψ(n + α) − Ψ(α)). */
  public double damp(double count) {
    return alpha > 1e6 ? count : alpha * (digamma(count + alpha) - digamma(alpha));
  }

  private static double digamma(double argument) {
    double x = argument + 4;
    double shifted = 1 / argument + 1 / (argument + 1) + 1 / (argument + 2) + 1 / (argument + 3);
    return Math.log(x) - 1 / (2 * x) - 1 / (12 * x * x) + 1 / (120 * x * x * x * x) - shifted;
  }

  /** P(w|q): each example's damped counts as shares, averaged over the examples. */
  public Map<String, Double> estimate(List<List<String>> examples) {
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
}
