package dev.dragoman.internal.terms;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.bitext.ParallelCorpus;
import dev.dragoman.internal.io.Parallel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs patterns greedily. Each round takes the pairs that are each other's best by weighted Dice
 * and occur together at least a threshold of times, and uses up their occurrences; then the
 * threshold is lowered.
 */
public final class LexiconMiner {
  /** The least plain Dice coefficient of a pair. */
  private static final double MIN_DICE = 0.3;

  private static final int ROUNDS_AT_THE_END = 2;

  /** A mined pair, each side as it is most often written. */
  public record TermPair(String first, String second, double score) {}

  private record Pairing(int first, int second, double score, int words) {
    /** Of equal scores, the longer pair is the whole term; ids settle the rest. */
    static final Comparator<Pairing> ORDER =
        Comparator.comparingDouble(Pairing::score)
            .thenComparingInt(Pairing::words)
            .thenComparingInt(Pairing::first)
            .thenComparingInt(Pairing::second);

    Pairing better(@Nullable Pairing other) {
      return other == null || ORDER.compare(this, other) > 0 ? this : other;
    }
  }

  private final Patterns first;
  private final Patterns second;
  private final Map<List<String>, TermPair> found = new HashMap<>();

  private LexiconMiner(Patterns first, Patterns second) {
    this.first = first;
    this.second = second;
  }

  /** The term pairs that occur together at least so often, the best first. */
  public static List<TermPair> mine(ParallelCorpus corpus, int minCount, Reporter reporter)
      throws IOException {
    Patterns[] sides = new Patterns[2];
    Parallel.forEach(2, () -> side -> sides[side] = new Patterns(corpus.side(side), minCount));
    LexiconMiner miner = new LexiconMiner(sides[0], sides[1]);
    List<Integer> thresholds = new ArrayList<>();
    for (int threshold = corpus.size() / 100; threshold > minCount; threshold = threshold * 3 / 5) {
      thresholds.add(threshold);
    }
    thresholds.addAll(Collections.nCopies(ROUNDS_AT_THE_END, minCount));
    for (int round = 0; round < thresholds.size(); round++) {
      reporter.progress("Pairing terms", round, thresholds.size());
      miner.mutuallyBest(thresholds.get(round)).forEach(pairing -> miner.take(pairing, minCount));
    }
    return miner.found.values().stream()
        .sorted(
            Comparator.comparingDouble(TermPair::score)
                .reversed()
                .thenComparing(TermPair::first)
                .thenComparing(TermPair::second))
        .toList();
  }

  /** Weighted Dice: the plain coefficient times the logarithm of the joint frequency. */
  static double score(int joint, int firstFrequency, int secondFrequency) {
    return Math.log(joint) / Math.log(2) * 2 * joint / (firstFrequency + secondFrequency);
  }

  private List<Pairing> mutuallyBest(int threshold) throws IOException {
    @Nullable Pairing[] bestOfFirst = new Pairing[first.size()];
    AtomicReferenceArray<Pairing> bestOfSecond = new AtomicReferenceArray<>(second.size());
    Parallel.forEach(
        first.size(),
        () -> {
          int[] joint = new int[second.size()];
          IntArrayList seen = new IntArrayList();
          return pattern -> {
            if (first.frequency(pattern) < threshold) {
              return;
            }
            for (int sentence : first.sentencesOf(pattern)) {
              IntArrayList partners = second.in(sentence);
              for (int i = 0; i < partners.size(); i++) {
                if (joint[partners.getInt(i)]++ == 0) {
                  seen.add(partners.getInt(i));
                }
              }
            }
            for (int i = 0; i < seen.size(); i++) {
              int partner = seen.getInt(i);
              if (joint[partner] >= threshold
                  && 2 * joint[partner]
                      >= MIN_DICE * (first.frequency(pattern) + second.frequency(partner))) {
                Pairing pairing =
                    new Pairing(
                        pattern,
                        partner,
                        score(joint[partner], first.frequency(pattern), second.frequency(partner)),
                        first.length(pattern) + second.length(partner));
                bestOfFirst[pattern] = pairing.better(bestOfFirst[pattern]);
                bestOfSecond.updateAndGet(partner, pairing::better);
              }
              joint[partner] = 0;
            }
            seen.clear();
          };
        });
    return Stream.of(bestOfFirst)
        .filter(Objects::nonNull)
        .filter(pairing -> pairing.equals(bestOfSecond.get(pairing.second)))
        .sorted(Pairing.ORDER.reversed())
        .toList();
  }

  /** A better pair of the same round may have used up this one's occurrences. */
  private void take(Pairing pairing, int minCount) {
    int[] sentences =
        IntStream.of(first.sentencesOf(pairing.first))
            .filter(sentence -> second.has(sentence, pairing.second))
            .toArray();
    if (sentences.length < minCount) {
      return;
    }
    TermPair pair =
        new TermPair(
            commonestText(first, pairing.first, sentences),
            commonestText(second, pairing.second, sentences),
            pairing.score);
    // Numbers and codes translate themselves; a glossary has no use for them.
    if (pair.first.codePoints().anyMatch(Character::isLetter)
        && pair.second.codePoints().anyMatch(Character::isLetter)) {
      found.putIfAbsent(List.of(pair.first, pair.second), pair);
    }
    for (int sentence : sentences) {
      first.remove(sentence, pairing.first);
      second.remove(sentence, pairing.second);
    }
  }

  private static String commonestText(Patterns side, int pattern, int[] sentences) {
    Map<String, Long> counts =
        IntStream.of(sentences)
            .limit(200)
            .mapToObj(sentence -> side.text(sentence, pattern))
            .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
