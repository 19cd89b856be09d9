package dev.dragoman.internal.mining;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.OTHER_NUMBERS;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.Network;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextIndex;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentences that translate each other in two heaps of sentences. Each searches the other
 * heap; a pair must be the best for both, and is judged by its words and by its margin over their
 * rivals. A second round knows the words that the first one's pairs teach.
 */
public final class SentenceMiner {
  private static final int CANDIDATES = 10;
  private static final int POSTINGS = 10_000;
  private static final int RIVALS = 3;

  /** A sentence whose best candidate has lower log-odds is not looked at in the second round. */
  private static final double HOPELESS = -8;

  /** Low, since a pair that is wrong in one word still teaches its other words. */
  private static final double MIN_LESSON = 0.05;

  /** The log-odds that a rival counts as where there is none or it is hopeless. */
  private static final double NO_RIVAL = -12;

  /** The share of true pairs among the mutual best that the network was fitted to. */
  public static final double FITTED_SHARE = 0.10;

  /** The share is estimated as if there were so many more pairs, half of them true. */
  private static final double PRIOR_PAIRS = 40;

  private static final Network AGAINST_RIVALS =
      Network.read(SentenceMiner.class, "against-rivals.txt");

  private final Bilingual words;
  private final List<String> sources;
  private final List<String> targets;
  private final Reporter reporter;

  /** For each side, what each sentence chose in the last round; nothing before the first. */
  private final Choice[][] choices = {{}, {}};

  /** Two sentences by their numbers, and how likely they are to translate each other. */
  public record Found(int source, int target, double probability, double[] features) {}

  /** A sentence's best few candidates, the best first, with their log-odds. */
  private record Choice(int[] partners, double[] odds) {
    int partner() {
      return partners.length == 0 ? -1 : partners[0];
    }

    double oddsOf(int rank) {
      return rank < odds.length ? Math.max(NO_RIVAL, odds[rank]) : NO_RIVAL;
    }

    double meanRival() {
      return IntStream.rangeClosed(1, RIVALS).mapToDouble(this::oddsOf).average().orElseThrow();
    }
  }

  private SentenceMiner(
      Bilingual words, List<String> sources, List<String> targets, Reporter reporter) {
    this.sources = sources;
    this.targets = targets;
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
    SentenceMiner miner = new SentenceMiner(words, sources, targets, reporter);
    TextPair texts = words.pair(0, 0);

    List<Step> sure =
        miner.round(texts, texts.ratio(List.of())).stream()
            .filter(each -> each.probability > MIN_LESSON)
            .map(each -> new Step(each.source, each.source + 1, each.target, each.target + 1))
            .toList();
    return miner.round(sure.isEmpty() ? texts : texts.learn(sure), texts.ratio(sure));
  }

  private List<Found> round(TextPair texts, double ratio) throws IOException {
    Choice[] forward = choose(texts, ratio, 0);
    Choice[] backward = choose(texts, ratio, 1);
    PairFeatures features = new PairFeatures(words, texts, ratio);
    int[] mutual =
        IntStream.range(0, forward.length)
            .filter(i -> forward[i].partner() >= 0 && backward[forward[i].partner()].partner() == i)
            .filter(i -> !Cleaner.isUntranslated(sources.get(i), targets.get(forward[i].partner())))
            .toArray();
    List<double[]> all =
        IntStream.of(mutual)
            .mapToObj(
                i -> {
                  Choice there = forward[i];
                  Choice back = backward[there.partner()];
                  return DoubleStream.concat(
                          DoubleStream.of(features.inDetail(i, there.partner())),
                          DoubleStream.of(
                              Math.min(there.meanRival(), back.meanRival()),
                                  Math.max(there.meanRival(), back.meanRival()),
                              Math.min(there.oddsOf(1), back.oddsOf(1)),
                                  Math.max(there.oddsOf(1), back.oddsOf(1))))
                      .toArray();
                })
            .toList();
    double[] odds = new double[mutual.length];
    Arrays.setAll(
        odds,
        k ->
            AGAINST_RIVALS.logOdds(all.get(k))
                - (Contradictions.inNumbers(
                        sources.get(mutual[k]), targets.get(forward[mutual[k]].partner()))
                    ? OTHER_NUMBERS
                    : 0));
    double shift = priorShift(odds);
    return IntStream.range(0, mutual.length)
        .mapToObj(
            k ->
                new Found(
                    mutual[k],
                    forward[mutual[k]].partner(),
                    Network.probability(odds[k] + shift),
                    all.get(k)))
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
          (DoubleStream.of(odds).map(each -> Network.probability(each + last)).sum()
                  + PRIOR_PAIRS / 2)
              / (odds.length + PRIOR_PAIRS);
      shift = Math.log(share / (1 - share) * (1 - FITTED_SHARE) / FITTED_SHARE);
    }
    return shift;
  }

  /** The first round searches for candidates, and the second judges the best of those again. */
  private Choice[] choose(TextPair texts, double ratio, int side) throws IOException {
    TextPair directed = side == 1 ? texts.reversed() : texts;
    Choice[] earlier = choices[side];
    Language into = (side == 0 ? words.targetWords() : words.sourceWords()).language();
    TextIndex index =
        earlier.length > 0
            ? null
            : TextIndex.ofSentences(
                directed.forward().forSearching(into, directed.backward()),
                directed.target(),
                IntStream.range(0, directed.target().size()).toArray());
    String step = "Searching the " + into.displayName() + " sentences";
    Choice[] chosen = new Choice[directed.source().size()];
    Parallel.forEach(
        chosen.length,
        () -> {
          TextIndex.Searcher searcher = index == null ? null : index.new Searcher();
          PairFeatures features = new PairFeatures(words, texts, ratio);
          return sentence -> {
            int[] candidates =
                searcher != null
                    ? searcher
                        .find(directed.source().words()[sentence], CANDIDATES, POSTINGS)
                        .stream()
                        .mapToInt(TextIndex.Hit::text)
                        .toArray()
                    : earlier[sentence].oddsOf(0) > HOPELESS
                        ? earlier[sentence].partners
                        : new int[0];
            chosen[sentence] =
                best(
                    candidates,
                    other ->
                        PairClassifier.AGAINST_LOOKALIKES.of(
                            side == 1
                                ? features.of(other, sentence)
                                : features.of(sentence, other)));
            reporter.progress(step, sentence, chosen.length);
          };
        });
    choices[side] = chosen;
    return chosen;
  }

  private static Choice best(int[] candidates, IntToDoubleFunction judge) {
    double[] odds = IntStream.of(candidates).mapToDouble(judge).toArray();
    int[] order = IntStream.range(0, odds.length).toArray();
    IntArrays.mergeSort(order, (one, other) -> Double.compare(odds[other], odds[one]));
    return new Choice(
        IntStream.of(order).limit(RIVALS + 1).map(k -> candidates[k]).toArray(),
        IntStream.of(order).limit(RIVALS + 1).mapToDouble(k -> odds[k]).toArray());
  }
}
