package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.FULL_WEIGHT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.LIKELY;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.LIKELY_FOR_PHRASES;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_MATCHING;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_SPELLING;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.POWER_BY_LOG_LENGTH;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.POWER_IN_SHORT_FIELDS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SHARE_OF_BEST_MERIT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SHARE_OF_USUAL;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SHORT_FIELD_TOKENS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.STRICT_SHARE_OF_BEST_MERIT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.USAGE_POWER;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.VERY_LIKELY;

import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.similarity.Match;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Turns the probabilities of one reading's candidates, in all the fields of one language, into
 * their weights, and decides which of them match.
 */
final class Likelihoods {
  /** The documents that a candidate is expected to account for grow by this power of its own. */
  private static final double DOCUMENTS_POWER = 0.8;

  /** A translation that is far less likely than the best sets no standard of usage. */
  private static final double MIN_SHARE_FOR_USAGE = 0.1;

  private static final double USAGE_OF_GUESSES = 0.5;

  private static final double MIN_WEIGHT = 0.1;
  private static final double MIN_WEIGHT_IF_COSTLY = 0.4;
  private static final int MAX_CHEAP_TERMS = 8;
  private static final int MAX_CHEAP_POSTINGS = 2_000;

  private final List<Proposal> all;
  private final double mostUsed;

  private Likelihoods(List<Proposal> all) {
    this.all = all;
    double best = best(candidate -> candidate.probability);
    double used =
        best(
            candidate ->
                isFromPack(candidate) && candidate.probability >= MIN_SHARE_FOR_USAGE * best
                    ? candidate.usage
                    : 0);
    mostUsed = used > 0 ? used : 1;
  }

  /**
   * Weighs the candidates of some groups against each other.
   *
   * @param needed whether the word has no other reading, and so uses its best even if none is
   *     likely
   */
  static void decide(List<Group> groups, Match match, boolean needed) {
    List<Proposal> all = new ArrayList<>();
    double length = 0;
    for (Group group : groups) {
      all.addAll(group.candidates());
      length =
          Math.max(
              length, group.fieldSize().occurrences() / Math.max(1, group.fieldSize().documents()));
    }
    double bestInPack =
        new Likelihoods(all).best(candidate -> isFromPack(candidate) ? candidate.probability : 0);
    for (Proposal candidate : all) {
      if (candidate.origin == Origin.SPELLING
          && (bestInPack >= LIKELY || candidate.probability < Math.max(MIN_SPELLING, bestInPack))) {
        candidate.drop();
      }
    }
    Likelihoods likelihoods = new Likelihoods(all);
    likelihoods.chooseMatches(match, needed);
    likelihoods.weigh(
        Math.min(
            1,
            POWER_IN_SHORT_FIELDS + POWER_BY_LOG_LENGTH * Math.log1p(length / SHORT_FIELD_TOKENS)));
    likelihoods.dropCostly();
  }

  /** A candidate that only adds to scores must add enough to pay for reading its postings. */
  private void dropCostly() {
    double matching =
        all.stream().filter(candidate -> candidate.matches).mapToDouble(Proposal::docFreq).sum();
    for (Proposal candidate : all) {
      boolean costly =
          candidate.forms.size() > MAX_CHEAP_TERMS
              || candidate.docFreq() > Math.max(MAX_CHEAP_POSTINGS, matching);
      if (!candidate.matches
          && candidate.origin != Origin.SOURCE
          && candidate.weight < (costly ? MIN_WEIGHT_IF_COSTLY : MIN_WEIGHT)) {
        candidate.drop();
      }
    }
  }

  private static boolean isFromPack(Proposal candidate) {
    return candidate.origin == Origin.PACK || candidate.origin == Origin.COMPOUND;
  }

  private double best(ToDoubleFunction<Proposal> measure) {
    double best = 0;
    for (Proposal candidate : all) {
      best = candidate.isHeld() ? Math.max(best, measure.applyAsDouble(candidate)) : best;
    }
    return best;
  }

  /** How often the word is written in this way, against the commonest way that the fields hold. */
  private double usage(Proposal candidate) {
    return isFromPack(candidate) ? Math.min(1, candidate.usage / mostUsed) : USAGE_OF_GUESSES;
  }

  /** A translation earns its place by finding right documents, and by finding many of them. */
  private double merit(Proposal candidate) {
    return candidate.probability * Math.sqrt(usage(candidate));
  }

  private void chooseMatches(Match match, boolean needed) {
    boolean strict = match == Match.STRICT;
    double likeliest = best(candidate -> candidate.probability);
    double likely = strict ? VERY_LIKELY : LIKELY;
    double least =
        needed
            ? Math.min(likely, (strict ? 1 : SHARE_OF_USUAL) * usualProbability())
            : likely * LIKELY_FOR_PHRASES;
    double minMerit =
        needed
            ? best(this::merit) * (strict ? STRICT_SHARE_OF_BEST_MERIT : SHARE_OF_BEST_MERIT)
            : Double.POSITIVE_INFINITY;
    double taught =
        best(candidate -> candidate.trust == TableRow.Trust.TAUGHT ? candidate.probability : 0);
    for (Proposal candidate : all) {
      candidate.matches =
          match == Match.LOOSE
              || (candidate.trust != TableRow.Trust.SEEN_ONCE
                  && (candidate.trust == TableRow.Trust.TAUGHT || candidate.probability >= taught)
                  && candidate.probability
                      >= (needed && candidate.origin == Origin.PACK
                          ? Math.min(MIN_MATCHING, likeliest)
                          : MIN_MATCHING)
                  && (candidate.probability >= least || merit(candidate) >= minMerit));
    }
  }

  private void weigh(double power) {
    for (Proposal candidate : all) {
      candidate.weight =
          Math.pow(candidate.probability, power) * Math.pow(usage(candidate), USAGE_POWER);
    }
    double full = Math.max(best(candidate -> candidate.weight), Math.pow(FULL_WEIGHT, power));
    all.forEach(
        candidate -> candidate.weight = candidate.discount * Math.min(1, candidate.weight / full));
  }

  /**
   * The probability of the candidate through which the median relevant document is expected to be
   * found. A rare but sure translation must not shut out the usual one, which is more ambiguous.
   */
  private double usualProbability() {
    List<Proposal> held =
        all.stream()
            .filter(Proposal::isHeld)
            .sorted(Comparator.comparingDouble(candidate -> -candidate.probability))
            .toList();
    double[] expected =
        held.stream()
            .mapToDouble(
                candidate -> candidate.probability * Math.pow(candidate.docFreq(), DOCUMENTS_POWER))
            .toArray();
    double left = Arrays.stream(expected).sum() / 2;
    for (int i = 0; i < expected.length; i++) {
      left -= expected[i];
      if (left <= 0) {
        return held.get(i).probability;
      }
    }
    return 1;
  }

  /**
   * The expected share of right documents among those that some groups match; 0 if they match none.
   */
  static double sureness(Stream<Group> groups) {
    List<Proposal> matching =
        groups
            .flatMap(group -> group.candidates().stream())
            .filter(candidate -> candidate.matches && candidate.isHeld())
            .toList();
    return matching.stream()
            .mapToDouble(candidate -> candidate.probability * candidate.docFreq())
            .sum()
        / Math.max(Double.MIN_NORMAL, matching.stream().mapToDouble(Proposal::docFreq).sum());
  }
}
