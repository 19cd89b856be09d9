package dev.dragoman.internal.mining;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.evidence.Vocabulary;
import dev.dragoman.internal.evidence.WordMatches;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/** What speaks for and against two sentences being translations, as numbers. Not thread-safe. */
final class PairFeatures {
  /** A translation of this weight covers its token in full. */
  private static final double FULL_WEIGHT = 0.25;

  private static final double WEAK_WEIGHT = 0.05;
  private static final double MIN_COVER = 0.3;
  private static final double MIN_INCOMPLETE_RATIO = 1.6;
  private static final int MIN_MISSING_WORDS = 4;
  private static final double MIN_MISSING_SHARE = 0.35;
  private static final double USUAL_DISTANCE = 0.2;

  private final TextPair texts;
  private final double ratio;
  private final Side forward;
  private final Side backward;

  /** The ratio is the target's characters for one of the source's. */
  PairFeatures(Bilingual words, TextPair texts, double ratio) {
    this.texts = texts;
    this.ratio = ratio;
    forward = new Side(texts, words.targetWords());
    backward = new Side(texts.reversed(), words.sourceWords());
  }

  double[] of(int source, int target) {
    return of(source, target, covers(source, target));
  }

  /** The same and more, for the few pairs that are the best for both their sentences. */
  double[] inDetail(int source, int target) {
    Cover[] covers = covers(source, target);
    DoubleArrayList features = new DoubleArrayList(of(source, target, covers));
    double[] there = covers[0].details();
    double[] back = covers[1].details();
    for (int i = 0; i < there.length; i++) {
      features.add(Math.min(there[i], back[i]));
      features.add(Math.max(there[i], back[i]));
    }
    features.add(texts.forward().coverage);
    return features.toDoubleArray();
  }

  private Cover[] covers(int source, int target) {
    WordMatches.Found links = forward.find(source, target);
    WordMatches.Found backLinks = backward.find(target, source);
    return new Cover[] {
      forward.cover(source, target, links, backLinks),
      backward.cover(target, source, backLinks, links)
    };
  }

  private double[] of(int source, int target, Cover[] covers) {
    Cover there = covers[0];
    Cover back = covers[1];
    double left = texts.source().lengths()[source] + 3.0;
    double right = texts.target().lengths()[target] / ratio + 3;
    double skew = Math.abs(Math.log(left / right));
    double size = Math.log(left + right);
    double evidence = there.evidence + back.evidence;
    return new double[] {
      1,
      Math.signum(evidence) * Math.log1p(Math.abs(evidence)),
      Math.min(there.share(), back.share()),
      Math.max(there.share(), back.share()),
      Math.log1p(there.covered + back.covered),
      Math.log1p(there.missed + back.missed),
      Math.log1p(Math.min(there.missed, back.missed)),
      Math.log1p(there.unknown + back.unknown),
      Math.log1p(there.smallCovered + back.smallCovered),
      Math.log1p(there.smallMissed + back.smallMissed),
      Math.min(2, there.numbersMissed + back.numbersMissed),
      Math.min(2, there.namesMissed + back.namesMissed),
      Math.min(1, there.questionMissed + back.questionMissed),
      (there.distance + back.distance + 1) / (there.covered + back.covered + 4),
      skew,
      skew * size,
      size,
      (there.gaps + back.gaps) / (there.words + back.words + 1),
      Math.log1p(Math.max(there.gaps, back.gaps)),
      (there.smallCovered + back.smallCovered + 1)
          / (there.smallCovered + back.smallCovered + there.smallMissed + back.smallMissed + 2),
      Math.min(there.evidence / (there.words + 2), back.evidence / (back.words + 2)),
      size * size
    };
  }

  /**
   * Whether one side is much the longer, and begins or ends with many words that the other does not
   * account for.
   */
  boolean isIncomplete(int source, int target) {
    double longer =
        (texts.target().lengths()[target] / ratio + 3) / (texts.source().lengths()[source] + 3);
    return Math.max(longer, 1 / longer) >= MIN_INCOMPLETE_RATIO
        && covers(source, target)[longer > 1 ? 0 : 1].lacksAnEnd();
  }

  /** How one sentence is accounted for by the other. Words count by their rarity. */
  private static final class Cover {
    double evidence;
    double covered;
    double missed;
    double unknown;
    double smallCovered;
    double smallMissed;
    double numbersMissed;
    double namesMissed;
    double questionMissed;
    double distance;
    double gaps;
    double words;

    /** The rarity of the word that is missed most: a content word, and one of the others. */
    double worstMissed;

    double worstSmallMissed;
    double weaklyCovered;
    double smallWords;
    double smallGaps;

    /** For each content word in order, 1 if it is missed and -2 if it is covered. */
    final IntArrayList misses = new IntArrayList();

    boolean lacksAnEnd() {
      int most = 0;
      for (int i = 0, fromStart = 0, fromEnd = 0; i < misses.size(); i++) {
        fromStart += misses.getInt(i);
        fromEnd += misses.getInt(misses.size() - 1 - i);
        most = Math.max(most, Math.max(fromStart, fromEnd));
      }
      return most >= Math.max(MIN_MISSING_WORDS, MIN_MISSING_SHARE * misses.size());
    }

    double[] details() {
      return new double[] {
        worstMissed,
        worstSmallMissed,
        weaklyCovered / (words + 1),
        Math.log1p(gaps),
        Math.log1p(smallGaps),
        Math.log1p(words),
        Math.log1p(smallWords),
        covered / (words + 1)
      };
    }

    double share() {
      return (covered + 1) / (covered + missed + unknown / 2 + 3);
    }
  }

  private static final class Side {
    private final TextPair texts;
    private final Vocabulary vocabulary;
    private final WordMatches matches;
    private final float[] rarities;
    private final float[] rates;

    Side(TextPair texts, Vocabulary vocabulary) {
      this.texts = texts;
      this.vocabulary = vocabulary;
      matches = new WordMatches(texts.forward());
      int[] counts = texts.target().counts(vocabulary.size());
      long all = IntStream.of(counts).asLongStream().sum();
      rates = new float[counts.length];
      rarities = new float[counts.length];
      for (int token = 0; token < counts.length; token++) {
        rates[token] = (float) Math.max(1e-4, (counts[token] + 0.5) / (all + 1000));
        rarities[token] = (float) Math.max(0.5, -Math.log(rates[token]) - 2);
      }
    }

    WordMatches.Found find(int given, int generated) {
      return matches.between(texts.source().words()[given], texts.target().tokens()[generated]);
    }

    /** A word is covered if the other sentence gives it, or has what it gives. */
    Cover cover(int given, int generated, WordMatches.Found found, WordMatches.Found back) {
      int[] words = texts.source().words()[given];
      int[] tokens = texts.target().tokens()[generated];

      double[] sums = new double[tokens.length];
      double[] distances = new double[tokens.length];
      for (int k = 0; k < found.weights().length; k++) {
        int token = found.places()[2 * k + 1];
        sums[token] += found.weights()[k];
        distances[token] +=
            found.weights()[k]
                * Math.abs(
                    (found.places()[2 * k] + 0.5) / words.length - (token + 0.5) / tokens.length);
      }
      int[] own = texts.target().words()[generated];
      double[] gives = new double[own.length];
      for (int k = 0; k < back.weights().length; k++) {
        gives[back.places()[2 * k]] += back.weights()[k];
      }
      Cover cover = new Cover();
      for (int word = 0, j = 0; word < own.length; word++) {
        for (int token : vocabulary.tokensOf(own[word])) {
          add(
              token,
              sums[j],
              gives[word],
              sums[j] == 0 ? USUAL_DISTANCE : distances[j] / sums[j],
              words.length,
              cover);
          j++;
        }
      }
      return cover;
    }

    private void add(int token, double sum, double gives, double distance, int words, Cover cover) {
      Word word = vocabulary.word(token);
      double covered = Math.min(1, Math.sqrt(Math.max(sum, gives) / FULL_WEIGHT));
      boolean known = texts.backward().known[token];
      if (sum > 0 || known) {
        cover.evidence += Math.log(0.5 + 0.5 * sum / (words + 2) / rates[token]);
      }
      if (word.content()) {
        cover.covered += covered * rarities[token];
        cover.distance += covered * rarities[token] * distance;
        cover.missed += known ? (1 - covered) * rarities[token] : 0;
        cover.unknown += known ? 0 : (1 - covered) * rarities[token];
        cover.gaps += covered < MIN_COVER ? 1 : 0;
        cover.words++;
        cover.worstMissed =
            Math.max(cover.worstMissed, known ? (1 - covered) * rarities[token] : 0);
        cover.weaklyCovered += covered >= MIN_COVER && Math.min(sum, gives) < WEAK_WEIGHT ? 1 : 0;
        cover.misses.add(covered < MIN_COVER ? 1 : -2);
        cover.namesMissed +=
            covered == 0
                    && !vocabulary.language().capitalizesNouns()
                    && word.start() > 0
                    && Character.isUpperCase(word.text().charAt(0))
                ? 1
                : 0;
      } else {
        cover.smallCovered += covered * rarities[token];
        cover.smallWords++;
        cover.smallGaps += known && covered < MIN_COVER ? 1 : 0;
        cover.worstSmallMissed =
            Math.max(cover.worstSmallMissed, known ? (1 - covered) * rarities[token] : 0);
        cover.smallMissed += known ? (1 - covered) * rarities[token] : 0;
      }
      cover.numbersMissed += sum == 0 && Character.isDigit(word.key().charAt(0)) ? 1 : 0;
      cover.questionMissed += sum < FULL_WEIGHT && word.key().equals("?") ? 1 : 0;
    }
  }
}
