package dev.dragoman.alignment;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.mining.PairChecks;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the pairs of a parallel text, a batch at a time, by the pack and by what each batch
 * teaches. It remembers every pair, in 16 bytes, to find repeats. Not thread-safe.
 */
public final class PairFilter {
  /** So many pairs teach most of their words, and fit into a heap of 1 GB. */
  public static final int BATCH = 100_000;

  private final LanguagePair pair;
  private final @Nullable Translator translator;
  private final double minProbability;
  private final PairChecks checks;

  /**
   * What becomes of a pair.
   *
   * @param fault why it is dropped; null if it is kept
   * @param probability how likely its words make it a translation rather than a chance pair
   */
  public record Verdict(@Nullable FilterRule fault, double probability) {}

  /**
   * Applies all rules. The translator leads from the pair's first language; without one, spelling
   * has to do.
   */
  public PairFilter(LanguagePair pair, @Nullable Translator translator) {
    this(pair, translator, EnumSet.allOf(FilterRule.class), 0.5);
  }

  /** Applies some rules. A pair is {@link FilterRule#MISALIGNED} below the probability. */
  public PairFilter(
      LanguagePair pair,
      @Nullable Translator translator,
      Set<FilterRule> rules,
      double minProbability) {
    this.pair = pair;
    this.translator = translator;
    this.minProbability = rules.contains(FilterRule.MISALIGNED) ? minProbability : 0;
    this.checks = new PairChecks(pair, rules);
  }

  /** The verdict on each pair of the next batch. The two lists have the same length. */
  public List<Verdict> judge(List<String> sources, List<String> targets, Reporter reporter)
      throws IOException {
    if (sources.size() != targets.size()) {
      throw new IllegalArgumentException(
          "There are " + sources.size() + " sources and " + targets.size() + " targets");
    }
    @Nullable FilterRule[] faults = new FilterRule[sources.size()];
    double[] probabilities =
        checks.check(
            sources,
            targets,
            Bilingual.ofSentences(pair, translator, sources, targets, reporter),
            faults);
    return IntStream.range(0, faults.length)
        .mapToObj(
            i ->
                new Verdict(
                    faults[i] == null && probabilities[i] < minProbability
                        ? FilterRule.MISALIGNED
                        : faults[i],
                    probabilities[i]))
        .toList();
  }
}
