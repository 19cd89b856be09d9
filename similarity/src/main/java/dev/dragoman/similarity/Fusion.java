package dev.dragoman.similarity;

import dev.dragoman.internal.fusion.Clusters;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Ways to make one ranking of several. */
public enum Fusion {
  /** The sum of 1 / (60 + rank). It needs no comparable scores. */
  RRF,
  /** The sum of the scores, each list's scaled from 0 to 1. */
  COMBSUM,
  /** That sum times the number of lists with the document. */
  COMBMNZ,
  /** That sum, with each score raised by how well the other lists bear out its cluster. */
  CLUSTER;

  private static final int RANK_OFFSET = 60;

  /** A document of a ranking. Its words are needed for {@link #CLUSTER} only. */
  public record Hit(String id, double score, List<String> words) {}

  /**
   * Fuses rankings, each with the best first and with a weight.
   *
   * @return the scores by id, the best first; ties go by id
   */
  public Map<String, Double> fuse(List<List<Hit>> rankings, List<Double> weights) {
    List<List<Hit>> scaled = rankings.stream().map(Fusion::scaled).toList();
    List<Map<String, Double>> reliabilities =
        this == CLUSTER
            ? Clusters.reliabilities(scaled.stream().map(Fusion::members).toList())
            : List.of();
    Map<String, Double> sums = new TreeMap<>();
    Map<String, Integer> lists = new HashMap<>();
    for (int list = 0; list < scaled.size(); list++) {
      for (int rank = 0; rank < scaled.get(list).size(); rank++) {
        Hit hit = scaled.get(list).get(rank);
        double score =
            this == RRF
                ? 1.0 / (RANK_OFFSET + rank + 1)
                : hit.score
                    * (1
                        + (this == CLUSTER
                            ? reliabilities.get(list).getOrDefault(hit.id, 0.0)
                            : 0));
        sums.merge(hit.id, weights.get(list) * score, Double::sum);
        lists.merge(hit.id, 1, Integer::sum);
      }
    }
    sums.replaceAll((id, sum) -> this == COMBMNZ ? sum * lists.getOrDefault(id, 1) : sum);
    Map<String, Double> fused = new LinkedHashMap<>();
    sums.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(entry -> fused.put(entry.getKey(), entry.getValue()));
    return fused;
  }

  private static List<Clusters.Member> members(List<Hit> ranking) {
    return ranking.stream().map(hit -> new Clusters.Member(hit.id, hit.score, hit.words)).toList();
  }

  private static List<Hit> scaled(List<Hit> ranking) {
    DoubleSummaryStatistics scores = ranking.stream().mapToDouble(Hit::score).summaryStatistics();
    double range = scores.getMax() - scores.getMin();
    return ranking.stream()
        .map(
            hit ->
                new Hit(hit.id, range > 0 ? (hit.score - scores.getMin()) / range : 1, hit.words))
        .toList();
  }
}
