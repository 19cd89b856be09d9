package dev.dragoman.internal.evidence;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the target sentences that have the translations of a sentence's rarer words. Immutable. */
public final class SentenceIndex {
  /** A search reads the rarest words' lists up to this length, so its cost has a bound. */
  private static final int MAX_POSTINGS = 12_000;

  private static final float MIN_WEIGHT = 0.02f;

  private final TextPair texts;
  private final int[][] postings;
  private final float[] rarities;
  private final float[] masses;

  /** Indexes these sentences of the target. */
  public SentenceIndex(TextPair texts, int[] sentences) {
    this.texts = texts;
    int[] counts = new int[texts.forward().expected.length];
    int[][] distinct =
        IntStream.of(sentences)
            .mapToObj(j -> new IntOpenHashSet(texts.target().tokens()[j]).toIntArray())
            .toArray(int[][]::new);
    Stream.of(distinct).flatMapToInt(IntStream::of).forEach(token -> counts[token]++);
    postings = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    rarities = new float[counts.length];
    masses = new float[texts.target().size()];
    for (int i = 0; i < sentences.length; i++) {
      for (int token : distinct[i]) {
        postings[token][--counts[token]] = sentences[i];
        rarities[token] = (float) Math.log1p((double) sentences.length / postings[token].length);
        masses[sentences[i]] += rarities[token];
      }
    }
  }

  /** Has the buffers for one thread's searches. */
  public final class Searcher {
    private final float[] scores = new float[masses.length];
    private final IntArrayList seen = new IntArrayList();

    /** Up to so many sentences, the best first, by the shared part of their words' rarity. */
    public int[] find(int sentence, int count) {
      Int2DoubleOpenHashMap weights = new Int2DoubleOpenHashMap();
      float mass = 0;
      for (int word : texts.source().words()[sentence]) {
        float best = 0;
        for (int k = 0; k < texts.forward().tokens[word].length; k++) {
          int token = texts.forward().tokens[word][k];
          float weight = texts.forward().weights[word][k];
          if (weight >= MIN_WEIGHT && postings[token].length > 0) {
            weights.mergeDouble(token, Math.sqrt(weight) * rarities[token], Math::max);
            best += weight * rarities[token];
          }
        }
        mass += best;
      }
      int[] tokens = weights.keySet().toIntArray();
      IntArrays.quickSort(
          tokens,
          (a, b) ->
              Double.compare(
                  weights.get(b) / postings[b].length, weights.get(a) / postings[a].length));
      seen.clear();
      for (int k = 0, read = 0;
          k < tokens.length && (read += postings[tokens[k]].length) <= MAX_POSTINGS;
          k++) {
        float weight = (float) weights.get(tokens[k]);
        for (int other : postings[tokens[k]]) {
          if (scores[other] == 0) {
            seen.add(other);
          }
          scores[other] += weight;
        }
      }
      return best(mass, Math.min(count, seen.size()));
    }

    private int[] best(float mass, int count) {
      int[] best = new int[count];
      float[] shares = new float[count];
      for (int i = 0; i < seen.size(); i++) {
        int other = seen.getInt(i);
        float share = scores[other] / (Math.max(mass, masses[other]) + mass + masses[other]);
        scores[other] = 0;
        for (int at = count - 1; at >= 0 && share > shares[at]; at--) {
          if (at + 1 < count) {
            best[at + 1] = best[at];
            shares[at + 1] = shares[at];
          }
          best[at] = other;
          shares[at] = share;
        }
      }
      return best;
    }
  }
}
