package dev.dragoman.cli.trec;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The measures of a ranking, with trec_eval's names and definitions. */
public enum Measure {
  NDCG_CUT_10,
  NDCG,
  MAP,
  RECIP_RANK,
  RECALL_10,
  RECALL_100,
  RECALL_1000;

  public String trecName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The mean over all judged topics; one that the run lacks counts as 0. */
  public double mean(
      Map<String, Map<String, Double>> judgments, Map<String, Map<String, Double>> run) {
    return judgments.entrySet().stream()
        .mapToDouble(topic -> of(topic.getValue(), run.getOrDefault(topic.getKey(), Map.of())))
        .average()
        .orElse(0);
  }

  private double of(Map<String, Double> relevance, Map<String, Double> scores) {
    // trec_eval ignores the rank column, and breaks ties by the document's name, descending.
    double[] gains =
        scores.entrySet().stream()
            .sorted(
                Map.Entry.<String, Double>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey())
                    .reversed())
            .mapToDouble(hit -> Math.max(0, relevance.getOrDefault(hit.getKey(), 0.0)))
            .toArray();
    double[] ideal =
        relevance.values().stream()
            .filter(gain -> gain > 0)
            .sorted(Comparator.reverseOrder())
            .mapToDouble(Double::doubleValue)
            .toArray();
    int[] ranks =
        IntStream.rangeClosed(1, gains.length).filter(rank -> gains[rank - 1] > 0).toArray();
    if (ranks.length == 0) {
      return 0;
    }
    return switch (this) {
      case NDCG_CUT_10 -> discountedGain(gains, 10) / discountedGain(ideal, 10);
      case NDCG -> discountedGain(gains, gains.length) / discountedGain(ideal, ideal.length);
      case MAP ->
          IntStream.range(0, ranks.length).mapToDouble(i -> (i + 1.0) / ranks[i]).sum()
              / ideal.length;
      case RECIP_RANK -> 1.0 / ranks[0];
      case RECALL_10 -> found(ranks, 10) / ideal.length;
      case RECALL_100 -> found(ranks, 100) / ideal.length;
      case RECALL_1000 -> found(ranks, 1000) / ideal.length;
    };
  }

  private static double discountedGain(double[] gains, int depth) {
    return IntStream.range(0, Math.min(depth, gains.length))
        .mapToDouble(i -> gains[i] * Math.log(2) / Math.log(i + 2))
        .sum();
  }

  private static double found(int[] ranks, int depth) {
    return (double) IntStream.of(ranks).filter(rank -> rank <= depth).count();
  }
}
