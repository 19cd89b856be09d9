package dev.dragoman.internal.articles;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.OTHER_NUMBERS;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.PAIR_CAUTION;

import dev.dragoman.internal.evidence.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * What comparing one source article with one target showed. It depends on those two and the pack
 * alone, so it can be made on any machine.
 *
 * @param logOdds that they are translations, before rivals are weighed
 * @param averageSimilarity AVSIM
 */
public record Comparison(int source, int target, double logOdds, double averageSimilarity) {
  private static final Network ALONE = Network.read(Comparison.class, "alone.txt");
  private static final Network AMONG_RIVALS = Network.read(Comparison.class, "among-rivals.txt");

  /** A rival's odds count from the negative of this, and a lead over it up to this. */
  private static final double MAX_LEAD = 4;

  public static Comparison of(ArticleFeatures.Measured pair) {
    return of(pair, ALONE);
  }

  /** The same by another network than the shipped one. */
  public static Comparison of(ArticleFeatures.Measured pair, Network network) {
    return new Comparison(
        pair.source(),
        pair.target(),
        network.logOdds(pair.features()) - (pair.titlesDiffer() ? OTHER_NUMBERS : 0),
        pair.averageSimilarity());
  }

  /** The scores of the comparisons that a filter wants. It sees them from the best down. */
  public static List<Map.Entry<Comparison, Double>> rank(
      List<Comparison> all, Predicate<Comparison> wanted) {
    Function<Comparison, double[]> features = withRivals(all);
    return all.stream()
        .map(
            each ->
                Map.entry(
                    each,
                    Network.probability(AMONG_RIVALS.logOdds(features.apply(each)) - PAIR_CAUTION)))
        .sorted(
            Comparator.<Map.Entry<Comparison, Double>>comparingDouble(scored -> -scored.getValue())
                .thenComparingInt(scored -> scored.getKey().source)
                .thenComparingInt(scored -> scored.getKey().target))
        .filter(scored -> wanted.test(scored.getKey()))
        .toList();
  }

  /**
   * Gives the features of each comparison beside the best other partner of either article: pages
   * that are made from one template all look like translations of each other.
   */
  public static Function<Comparison, double[]> withRivals(List<Comparison> all) {
    ToDoubleFunction<Comparison> ofSource = bestRival(all, Comparison::source);
    ToDoubleFunction<Comparison> ofTarget = bestRival(all, Comparison::target);
    return each -> {
      double nearer = Math.max(ofSource.applyAsDouble(each), ofTarget.applyAsDouble(each));
      double farther = Math.min(ofSource.applyAsDouble(each), ofTarget.applyAsDouble(each));
      return new double[] {
        each.logOdds, each.leadOver(nearer), each.leadOver(farther), Math.max(-MAX_LEAD, nearer)
      };
    };
  }

  private double leadOver(double rival) {
    return Math.max(-MAX_LEAD, Math.min(MAX_LEAD, logOdds - rival));
  }

  /** A partner with the very same odds is a copy of the article, and no rival. */
  private static ToDoubleFunction<Comparison> bestRival(
      List<Comparison> all, ToIntFunction<Comparison> article) {
    double[] best = new double[all.stream().mapToInt(article).max().orElse(-1) + 1];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    double[] second = best.clone();
    for (Comparison each : all) {
      int own = article.applyAsInt(each);
      if (each.logOdds != best[own]) {
        second[own] = Math.max(second[own], Math.min(best[own], each.logOdds));
        best[own] = Math.max(best[own], each.logOdds);
      }
    }
    return each ->
        (each.logOdds < best[article.applyAsInt(each)] ? best : second)[article.applyAsInt(each)];
  }
}
