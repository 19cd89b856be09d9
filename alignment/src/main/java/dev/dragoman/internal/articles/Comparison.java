package dev.dragoman.internal.articles;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.PER_WORD;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.PRIOR_WORDS;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.RIVALRY;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.SURE_EVIDENCE;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.SURE_LINKED;

import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.sentences.Alignment;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What aligning one source article with one target showed. It depends on those two and the pack
 * alone, and counts a share rather than a sum, so one threshold serves any collection.
 *
 * @param coverage the share of the two texts' words that are in beads which the words support
 * @param averageSimilarity AVSIM
 */
public record Comparison(int source, int target, double coverage, double averageSimilarity) {

  /** A rival with this share of a comparison's coverage is told from it by its words alone. */
  private static final double CLOSE = 0.8;

  private static final int MAX_RIVALS = 10;

  public static Comparison of(Bilingual texts, int source, int target) throws IOException {
    Alignment alignment = Alignment.ofArticles(texts.pair(source, target));
    double covered = 0;
    double similarity = 0;
    int all = 0;
    for (Step step : alignment.path()) {
      WorkLimit.check();
      int words =
          alignment.texts().source().wordCount(step.sourceStart(), step.sourceEnd())
              + alignment.texts().target().wordCount(step.targetStart(), step.targetEnd());
      all += words;
      if (step.isPair()) {
        Alignment.Overlap overlap =
            alignment.overlap(step, texts.sourceWords(), texts.targetWords());
        double support =
            Math.min(
                alignment.scores().words(step) / (SURE_EVIDENCE + PER_WORD * words),
                2.0 * overlap.links() / Math.max(1, overlap.words()) / SURE_LINKED);
        covered += words * Math.max(0, Math.min(1, support));
        similarity += overlap.similarity();
      }
    }
    return new Comparison(
        source,
        target,
        covered / (all + PRIOR_WORDS),
        similarity / Math.max(1, alignment.path().size()));
  }

  /** {@link #rank(List)}, of those that a filter wants. It sees them from the best down. */
  public static List<Map.Entry<Comparison, Double>> rank(
      List<Comparison> all, Predicate<Comparison> wanted) {
    return rank(all).stream().filter(scored -> wanted.test(scored.getKey())).toList();
  }

  /**
   * Scores each comparison by its coverage, less a share of that of each article's best other
   * partner: articles made from one template cover much of each other. The best come first.
   */
  public static List<Map.Entry<Comparison, Double>> rank(List<Comparison> all) {
    List<Comparison> sorted =
        all.stream()
            .sorted(
                Comparator.comparingDouble(Comparison::coverage)
                    .reversed()
                    .thenComparingInt(Comparison::source)
                    .thenComparingInt(Comparison::target))
            .toList();
    Map<Integer, List<Comparison>> bySource =
        sorted.stream().collect(Collectors.groupingBy(Comparison::source));
    Map<Integer, List<Comparison>> byTarget =
        sorted.stream().collect(Collectors.groupingBy(Comparison::target));
    return sorted.stream()
        .map(
            each ->
                Map.entry(
                    each,
                    each.score(
                        bySource.getOrDefault(each.source, List.of()),
                        byTarget.getOrDefault(each.target, List.of()))))
        .sorted(Map.Entry.<Comparison, Double>comparingByValue().reversed())
        .toList();
  }

  private double score(List<Comparison> ofSource, List<Comparison> ofTarget) {
    return Math.max(0, coverage - RIVALRY * (rivalIn(ofSource) + rivalIn(ofTarget)))
        * Math.min(literalnessIn(ofSource), literalnessIn(ofTarget));
  }

  /**
   * Coverage is full long before every word is linked, so it cannot tell a translation from its
   * twin with a few other words. AVSIM can. This is 1 unless a close rival has more of it.
   */
  private double literalnessIn(List<Comparison> sorted) {
    double best =
        sorted.stream()
            .limit(MAX_RIVALS)
            .filter(rival -> rival.coverage >= CLOSE * coverage)
            .mapToDouble(Comparison::averageSimilarity)
            .max()
            .orElse(0);
    return best > averageSimilarity ? Math.sqrt(averageSimilarity / best) : 1;
  }

  private double rivalIn(List<Comparison> sorted) {
    return sorted.size() < 2 ? 0 : sorted.get(sorted.get(0).equals(this) ? 1 : 0).coverage;
  }
}
