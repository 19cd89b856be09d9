package dev.dragoman.internal.evidence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the texts that have the translations of another text's rarer words. A text is a sentence or
 * a whole article. Immutable.
 */
public final class TextIndex {
  private static final float MIN_WEIGHT = 0.02f;

  /** A translation of this weight counts in full. */
  private static final float FULL_WEIGHT = 0.3f;

  private final Kind kind;
  private final WordTable table;
  private final int[][] postings;
  private final float[] rarities;
  private final float[] norms;
  private final float[] logLengths;

  /** What is indexed. A score is divided by a power of the rarity of all the text's tokens. */
  public enum Kind {
    SENTENCES(0.4, 1),
    /** Articles are more often translated in part, so a difference in length costs less. */
    ARTICLES(0.75, 0.1f);

    private final double massPower;
    private final float lengthPenalty;

    Kind(double massPower, float lengthPenalty) {
      this.massPower = massPower;
      this.lengthPenalty = lengthPenalty;
    }
  }

  /** What a text is searched by or found by, and the number of all its words. */
  public record Text(int[] terms, int length) {
    private float logLength() {
      return (float) Math.log(length + 3.0);
    }
  }

  /** A text that was found. */
  public record Hit(int text, float score) {}

  /** The texts from one number up to another that pass a test. */
  public record Scope(int from, int to, IntPredicate allows) {}

  /** Indexes the tokens of so many texts, each of which it asks for twice. The table gives them. */
  public TextIndex(Kind kind, WordTable table, int size, IntFunction<Text> texts) {
    this.kind = kind;
    this.table = table;
    int[] counts = new int[table.expected.length];
    int[] last = new int[counts.length];
    for (int text = 0; text < size; text++) {
      for (int token : texts.apply(text).terms) {
        counts[token] += last[token] == text + 1 ? 0 : 1;
        last[token] = text + 1;
      }
    }
    postings = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    rarities = new float[counts.length];
    for (int token = 0; token < counts.length; token++) {
      rarities[token] = counts[token] == 0 ? 0 : (float) Math.log1p((double) size / counts[token]);
    }
    norms = new float[size];
    logLengths = new float[size];
    Arrays.fill(counts, 0);
    for (int text = 0; text < size; text++) {
      Text own = texts.apply(text);
      double mass = 0;
      for (int token : own.terms) {
        if (counts[token] == 0 || postings[token][counts[token] - 1] != text) {
          postings[token][counts[token]++] = text;
          mass += rarities[token];
        }
      }
      norms[text] = (float) Math.pow(mass, -kind.massPower);
      logLengths[text] = own.logLength();
    }
  }

  /** The index of some of a text's sentences, which are numbered as they are listed. */
  public static TextIndex ofSentences(WordTable table, EncodedText target, int[] sentences) {
    return new TextIndex(
        Kind.SENTENCES,
        table,
        sentences.length,
        i -> new Text(target.tokens()[sentences[i]], target.words()[sentences[i]].length));
  }

  /** Has the buffers for one thread's searches. */
  public final class Searcher {
    private final float[] scores = new float[norms.length];
    private final int[] seen = new int[norms.length + 1];
    private final float[] weights = new float[postings.length];
    private final IntArrayList tokens = new IntArrayList();

    /** Up to so many texts for the words of a sentence, the best first. */
    public List<Hit> find(int[] words, int count, int budget) {
      return find(
          new Text(words, words.length), count, budget, new Scope(0, norms.length, text -> true));
    }

    /** The same for any text. It reads the rarest words' postings until the budget is spent. */
    public List<Hit> find(Text query, int count, int budget, Scope scope) {
      long[] ranked = translate(query.terms);
      int found = 0;
      for (int k = ranked.length - 1, read = 0; k >= 0; k--) {
        int[] list = postings[(int) ranked[k]];
        int from = scope.from == 0 ? 0 : placeOf(scope.from, list);
        int to = scope.to == norms.length ? list.length : placeOf(scope.to, list);
        if (read > 0 && read + to - from > budget) {
          break;
        }
        read += to - from;
        float weight = weights[(int) ranked[k]];
        for (int at = from; at < to; at++) {
          // A text is new if its score is 0. A branch on that would often be mispredicted.
          seen[found] = list[at];
          found += (Float.floatToRawIntBits(scores[list[at]]) - 1) >>> 31;
          scores[list[at]] += weight;
        }
      }
      tokens.forEach(token -> weights[token] = 0);
      return best(query.logLength(), found, count, scope);
    }

    private static int placeOf(int text, int[] list) {
      int place = Arrays.binarySearch(list, text);
      return place < 0 ? ~place : place;
    }

    /**
     * Weighs the words' translations, and sorts them by what a posting is worth. An unlikely one is
     * seldom in the right text, so it comes late.
     */
    private long[] translate(int[] words) {
      tokens.clear();
      for (int word : words) {
        for (int k = 0; k < table.tokens[word].length; k++) {
          int token = table.tokens[word][k];
          float weight = table.weights[word][k];
          if (weight >= MIN_WEIGHT && rarities[token] > 0) {
            if (weights[token] == 0) {
              tokens.add(token);
            }
            weights[token] =
                Math.max(weights[token], Math.min(1, weight / FULL_WEIGHT) * rarities[token]);
          }
        }
      }
      long[] ranked = new long[tokens.size()];
      for (int k = 0; k < ranked.length; k++) {
        int token = tokens.getInt(k);
        float likelihood = weights[token] / rarities[token];
        ranked[k] =
            (long)
                        Float.floatToIntBits(
                            likelihood * likelihood * weights[token] / postings[token].length)
                    << 32
                | token;
      }
      Arrays.sort(ranked);
      return ranked;
    }

    private List<Hit> best(float logLength, int found, int count, Scope scope) {
      List<Hit> best = new ArrayList<>(count + 1);
      float least = 0;
      for (int i = 0; i < found; i++) {
        int text = seen[i];
        float score = scores[text] * norms[text];
        scores[text] = 0;
        if (score > least) {
          float skew = logLengths[text] - logLength;
          score /= 1 + kind.lengthPenalty * skew * skew;
        }
        if (score > least && scope.allows.test(text)) {
          int at = best.size();
          while (at > 0 && score > best.get(at - 1).score) {
            at--;
          }
          best.add(at, new Hit(text, score));
          if (best.size() > count) {
            best.remove(count);
          }
          least = best.size() < count ? 0 : best.get(count - 1).score;
        }
      }
      return best;
    }
  }
}
