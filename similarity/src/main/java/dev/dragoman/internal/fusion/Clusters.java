package dev.dragoman.internal.fusion;

import dev.dragoman.internal.io.WorkLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Splits rankings into clusters of equal size, and rates each by the others (Zhang et al. 2001).
 */
public final class Clusters {
  private static final int SIZE = 25;

  /** A document of a ranking, with its score from 0 to 1. */
  public record Member(String id, double score, List<String> words) {}

  private Clusters() {}

  /**
   * For each ranking, by id: the overlap of its cluster with the others', weighted by their scores.
   */
  public static List<Map<String, Double>> reliabilities(List<List<Member>> rankings) {
    List<List<List<Member>>> clustered = rankings.stream().map(Clusters::split).toList();
    List<Map<String, Double>> meanScores = clustered.stream().map(Clusters::relativeMeans).toList();
    List<Map<String, Double>> reliabilities = new ArrayList<>();
    for (int list = 0; list < clustered.size(); list++) {
      Map<String, Double> byId = new HashMap<>();
      for (List<Member> cluster : clustered.get(list)) {
        double overlap = 0;
        for (int other = 0; other < clustered.size(); other++) {
          if (other == list) {
            continue;
          }
          for (Member hit : cluster) {
            overlap +=
                meanScores.get(other).getOrDefault(hit.id(), 0.0)
                    / cluster.size()
                    / (clustered.size() - 1);
          }
        }
        for (Member hit : cluster) {
          byId.put(hit.id(), overlap);
        }
      }
      reliabilities.add(byId);
    }
    return reliabilities;
  }

  /** By id, the mean score of its cluster as a share of the best cluster's. */
  private static Map<String, Double> relativeMeans(List<List<Member>> clusters) {
    ToDoubleFunction<List<Member>> mean =
        cluster -> cluster.stream().mapToDouble(Member::score).average().orElse(0);
    double best = clusters.stream().mapToDouble(mean).max().orElse(0);
    Map<String, Double> means = new HashMap<>();
    clusters.forEach(
        cluster ->
            cluster.forEach(
                hit -> means.put(hit.id(), best > 0 ? mean.applyAsDouble(cluster) / best : 0)));
    return means;
  }

  /** The best document that is left takes its nearest neighbours by tf-idf cosine. */
  private static List<List<Member>> split(List<Member> ranking) {
    Map<String, Long> docFreqs =
        ranking.stream()
            .flatMap(hit -> hit.words().stream().distinct())
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    Map<String, Map<String, Double>> vectors = new HashMap<>();
    for (Member hit : ranking) {
      Map<String, Double> vector = new HashMap<>();
      hit.words()
          .forEach(
              word ->
                  vector.merge(
                      word,
                      Math.log((ranking.size() + 1.0) / docFreqs.getOrDefault(word, 1L)),
                      Double::sum));
      double length = Math.sqrt(cosine(vector, vector));
      vector.replaceAll((word, value) -> value / length);
      vectors.put(hit.id(), vector);
    }
    List<List<Member>> clusters = new ArrayList<>();
    for (List<Member> left = new ArrayList<>(ranking); !left.isEmpty(); ) {
      WorkLimit.check();
      Map<String, Double> seed = vectors.getOrDefault(left.get(0).id(), Map.of());
      List<Member> cluster =
          left.stream()
              .map(hit -> Map.entry(hit, cosine(seed, vectors.getOrDefault(hit.id(), Map.of()))))
              .sorted(Map.Entry.<Member, Double>comparingByValue().reversed())
              .limit(SIZE)
              .map(Map.Entry::getKey)
              .toList();
      Set<String> taken = cluster.stream().map(Member::id).collect(Collectors.toSet());
      left.removeIf(hit -> taken.contains(hit.id()));
      clusters.add(cluster);
    }
    return clusters;
  }

  private static double cosine(Map<String, Double> a, Map<String, Double> b) {
    return a.entrySet().stream()
        .mapToDouble(entry -> entry.getValue() * b.getOrDefault(entry.getKey(), 0.0))
        .sum();
  }
}
