package dev.dragoman.internal.articles;

import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.Vocabulary;
import dev.dragoman.internal.evidence.WordMatches;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * How far the content words of one article are accounted for by another: anywhere in it, at about
 * the same place, and in its title. Not thread-safe.
 */
final class ArticleCover {
  /** A translation of this weight accounts for its word in full. */
  private static final float FULL_WEIGHT = 0.15f;

  /** How far apart two words may be: a share of their texts, and so many words more. */
  private static final float NEAR = 0.03f;

  private static final float AROUND = 0.12f;
  private static final float SLACK_WORDS = 4;

  private static final double POOR_SHARE = 0.4;

  /** A longer first sentence is no title, and may give a date in another calendar. */
  private static final int MAX_TITLE_WORDS = 6;

  final int[] words;
  final int[] tokens;

  /** For each token, the place of its word. */
  private final int[] owners;

  private final int[] sentenceEnds;

  /** For each word, the weight of its best link. The others sum the links of both directions. */
  private final float[] anywhere;

  private final float[] around;
  private final float[] near;
  private final float[] inTitle;
  private final Vocabulary vocabulary;

  ArticleCover(EncodedText text, Vocabulary vocabulary) {
    IntArrayList content = new IntArrayList();
    IntArrayList ownTokens = new IntArrayList();
    IntArrayList ownOwners = new IntArrayList();
    sentenceEnds = new int[text.size()];
    for (int i = 0; i < text.size(); i++) {
      for (int word : text.words()[i]) {
        if (vocabulary.word(word).content()) {
          for (int token : vocabulary.tokensOf(word)) {
            ownTokens.add(token);
            ownOwners.add(content.size());
          }
          content.add(word);
        }
      }
      sentenceEnds[i] = content.size();
    }
    this.vocabulary = vocabulary;
    words = content.toIntArray();
    tokens = ownTokens.toIntArray();
    owners = ownOwners.toIntArray();
    anywhere = new float[words.length];
    around = new float[words.length];
    near = new float[words.length];
    inTitle = new float[sentenceEnds.length == 0 ? 0 : sentenceEnds[0]];
  }

  /** Takes the matches of this article's words with the other's tokens, for both articles. */
  void link(ArticleCover other, WordMatches.Found found) {
    float slack = SLACK_WORDS / Math.max(words.length, other.words.length);
    for (int k = 0; k < found.weights().length; k++) {
      int here = found.places()[2 * k];
      int there = other.owners[found.places()[2 * k + 1]];
      float distance =
          Math.abs((here + 0.5f) / words.length - (there + 0.5f) / other.words.length) - slack;
      boolean titles = here < inTitle.length && there < other.inTitle.length;
      note(here, found.weights()[k], distance, titles);
      other.note(there, found.weights()[k], distance, titles);
    }
  }

  private void note(int place, float weight, float distance, boolean titles) {
    anywhere[place] = Math.max(anywhere[place], weight);
    around[place] += distance < AROUND ? weight : 0;
    near[place] += distance < NEAR ? weight : 0;
    if (titles) {
      inTitle[place] += weight;
    }
  }

  private static double strength(double weight) {
    return Math.min(1, Math.sqrt(weight / FULL_WEIGHT));
  }

  /** The share of its words that are accounted for at about their place. */
  double share() {
    double covered = 0;
    for (float weight : around) {
      covered += strength(weight / 2);
    }
    return covered / (words.length + 2);
  }

  /** Sums over the distinct words, in which a word that is repeated counts once. */
  private static final class Tally {
    double all;
    double near;
    double known;
    double knownMissed;
    double unknownMissed;
    double numbers;
    double numbersMissed;

    /** How often a missed word is repeated, at most. A sibling page has another word for it. */
    double knownRepeats;

    double unknownRepeats;
  }

  /**
   * Its features.
   *
   * @param known for each word of the vocabulary, whether its translations are known
   * @param counts a buffer of zeros, as long as the vocabulary
   */
  double[] features(boolean[] known, int[] counts) {
    Tally tally = tally(known, counts);
    double covered = 0;
    for (float weight : near) {
      covered += strength(weight / 2);
    }
    double titleCovered = 0;
    double titleMissed = 0;
    double titleNowhere = 0;
    for (int i = 0; i < inTitle.length; i++) {
      titleCovered += strength(inTitle[i] / 2);
      titleMissed += known[words[i]] || isNumber(i) ? 1 - strength(inTitle[i] / 2) : 0;
      titleNowhere += missed(i);
    }
    return new double[] {
      share(),
      covered / (words.length + 2),
      tally.near / (tally.all + 1),
      Math.log1p(tally.near),
      tally.known / (tally.all + 1),
      tally.knownMissed / (tally.known + 1),
      Math.log1p(tally.knownMissed),
      tally.unknownMissed / (tally.all + 1),
      Math.log1p(Math.max(0, tally.numbers - tally.numbersMissed)),
      Math.log1p(tally.numbersMissed),
      tally.knownRepeats,
      tally.unknownRepeats,
      titleCovered / (inTitle.length + 0.5),
      Math.log1p(titleMissed),
      titleNowhere / (inTitle.length + 0.5),
      wordsInPoorSentences() / (words.length + 1.0)
    };
  }

  private Tally tally(boolean[] known, int[] counts) {
    for (int word : words) {
      counts[word]++;
    }
    Tally tally = new Tally();
    for (int i = 0; i < words.length; i++) {
      double part = 1.0 / counts[words[i]];
      double missed = missed(i);
      double repeats = missed > 0 && part < 1 ? -missed * Math.log(part) : 0;
      tally.all += part;
      tally.near += part * strength(near[i] / 2);
      if (isNumber(i)) {
        tally.numbers += part;
        tally.numbersMissed += part * missed;
      } else if (known[words[i]]) {
        tally.known += part;
        tally.knownMissed += part * missed;
        tally.knownRepeats = Math.max(tally.knownRepeats, repeats);
      } else {
        tally.unknownMissed += part * missed;
        tally.unknownRepeats = Math.max(tally.unknownRepeats, repeats);
      }
    }
    for (int word : words) {
      counts[word] = 0;
    }
    return tally;
  }

  boolean hasOwnNumberInTitle() {
    return inTitle.length <= MAX_TITLE_WORDS
        && IntStream.range(0, inTitle.length)
            .anyMatch(i -> isNumber(i) && strength(inTitle[i] / 2) < 1);
  }

  private double missed(int place) {
    return 1 - strength(Math.max(anywhere[place], near[place] / 2));
  }

  private boolean isNumber(int place) {
    return Character.isDigit(vocabulary.word(words[place]).key().charAt(0));
  }

  private int wordsInPoorSentences() {
    int poor = 0;
    int start = 0;
    for (int end : sentenceEnds) {
      double covered = 0;
      for (int i = start; i < end; i++) {
        covered += strength(around[i] / 2);
      }
      poor += covered < POOR_SHARE * (end - start) ? end - start : 0;
      start = end;
    }
    return poor;
  }

  /** The logarithms of how many content words, sentences and title words it has. */
  double[] sizes() {
    return new double[] {
      Math.log(words.length + 2.0), Math.log1p(sentenceEnds.length), Math.log1p(inTitle.length)
    };
  }
}
