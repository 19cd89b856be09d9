package dev.dragoman.internal.mining;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextIndex;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentences that translate each other in two heaps of sentences. Each searches the other
 * heap; a pair must be the best for both, and is judged by its words and by its margin over their
 * rivals. A second round knows the words that the first one's pairs teach.
 */
public final class SentenceMiner {
  private static final int CANDIDATES = 12;
  private static final int RIVALS = 3;
  private static final int ROUNDS = 2;

  /** Low, since a pair that is wrong in one word still teaches its other words. */
  private static final double MIN_LESSON = 0.05;

  /** The log-odds that a rival counts as where there is none or it is hopeless. */
  private static final double NO_RIVAL = -12;

  /**
   * The share of true pairs among the mutual best that {@link PairClassifier#AGAINST_RIVALS} was
   * fitted to.
   */
  private static final double FITTED_SHARE = 0.10;

  private final Bilingual words;
  private final Reporter reporter;

  /** Two sentences by their numbers, and how likely they are to translate each other. */
  public record Found(int source, int target, double probability) {}

  /** A sentence's best partner, or -1, with the mean log-odds of the next few. */
  private record Choice(int partner, double rivals) {}

  private SentenceMiner(Bilingual words, Reporter reporter) {
    this.words = words;
    this.reporter = reporter;
  }

  /** The pairs, the likeliest first. No sentence is in two. */
  public static List<Found> mine(
      LanguagePair pair,
      @Nullable Translator translator,
      List<String> sources,
      List<String> targets,
      Reporter reporter)
      throws IOException {
    Bilingual words = Bilingual.ofSentences(pair, translator, sources, targets, reporter);
    SentenceMiner miner = new SentenceMiner(words, reporter);
    TextPair texts = words.pair(0, 0);

    List<Step> sure = List.of();
    List<Found> found = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      found = miner.round(sure.isEmpty() ? texts : texts.learn(sure), texts.ratio(sure));
      sure =
          found.stream()
              .filter(each -> each.probability > MIN_LESSON)
              .map(each -> new Step(each.source, each.source + 1, each.target, each.target + 1))
              .toList();
    }
    return found;
  }

  private List<Found> round(TextPair texts, double ratio) throws IOException {
    Choice[] forward = choose(texts, ratio, false);
    Choice[] backward = choose(texts, ratio, true);
    PairFeatures features = new PairFeatures(words, texts, ratio);
    int[] mutual =
        IntStream.range(0, forward.length)
            .filter(i -> forward[i].partner >= 0 && backward[forward[i].partner].partner == i)
            .toArray();
    double[] odds =
        IntStream.of(mutual)
            .mapToDouble(
                i -> {
                  double there = forward[i].rivals;
                  double back = backward[forward[i].partner].rivals;
                  double[] all =
                      DoubleStream.concat(
                              DoubleStream.of(features.of(i, forward[i].partner)),
                              DoubleStream.of(Math.min(there, back), Math.max(there, back)))
                          .toArray();

                  return PairClassifier.AGAINST_RIVALS.of(all);
                })
            .toArray();
    double shift = priorShift(odds);
    return IntStream.range(0, mutual.length)
        .mapToObj(
            k ->
                new Found(
                    mutual[k],
                    forward[mutual[k]].partner,
                    PairClassifier.probability(odds[k] + shift)))
        .sorted(Comparator.comparingDouble(Found::probability).reversed())
        .toList();
  }

  /**
   * Collections differ in their share of true pairs. It is estimated as by Saerens et al. (2002).
   */
  private static double priorShift(double[] odds) {
    double shift = 0;
    for (int step = 0; step < 20; step++) {
      double last = shift;
      double share =
          (DoubleStream.of(odds).map(each -> PairClassifier.probability(each + last)).sum() + 0.5)
              / (odds.length + 1);
      shift = Math.log(share / (1 - share) * (1 - FITTED_SHARE) / FITTED_SHARE);
    }
    return shift;
  }

  private Choice[] choose(TextPair texts, double ratio, boolean reversed) throws IOException {
    TextPair directed = reversed ? texts.reversed() : texts;
    TextIndex index =
        TextIndex.ofSentences(directed, IntStream.range(0, directed.target().size()).toArray());
    Choice[] choices = new Choice[directed.source().size()];
    Parallel.forEach(
        choices.length,
        () -> {
          TextIndex.Searcher searcher = index.new Searcher();
          PairFeatures features = new PairFeatures(words, texts, ratio);
          return sentence -> {
            int[] candidates =
                searcher.find(directed.source().words()[sentence], CANDIDATES, 12000).stream()
                    .mapToInt(TextIndex.Hit::text)
                    .toArray();
            double[] odds = new double[Math.max(candidates.length, RIVALS + 1)];
            Arrays.fill(odds, Double.NEGATIVE_INFINITY);
            int best = -1;
            for (int k = 0; k < candidates.length; k++) {
              double[] each =
                  reversed
                      ? features.of(candidates[k], sentence)
                      : features.of(sentence, candidates[k]);

              odds[k] = PairClassifier.AGAINST_LOOKALIKES.of(each);
              best = best < 0 || odds[k] > odds[best] ? k : best;
            }
            Arrays.sort(odds);
            choices[sentence] =
                new Choice(
                    best < 0 ? -1 : candidates[best],
                    Arrays.stream(odds, odds.length - 1 - RIVALS, odds.length - 1)
                        .map(each -> Math.max(NO_RIVAL, each))
                        .average()
                        .orElse(NO_RIVAL));
            reporter.progress("Searching", sentence, choices.length);
          };
        });
    return choices;
  }
}
