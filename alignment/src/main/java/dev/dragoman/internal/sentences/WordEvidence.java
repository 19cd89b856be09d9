package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.EXPLAINED;

import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.WordTable;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.WorkLimit;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How much likelier each sentence of one text is as a translation of a run of the other's than as
 * any sentence of its own text: a log-likelihood ratio under IBM Model 1. A bead's evidence is the
 * sum over its sentences, so each is worked out once for the six runs that end at each row.
 */
final class WordEvidence {
  /** The most sentences on one side of a bead. */
  static final int MAX_RUN_LENGTH = 6;

  /** A token's rate is that in its own text, smoothed by so many tokens at a flat rate. */
  private static final double PRIOR_TOKENS = 500;

  private static final double FLAT_RATE = 1.0 / 2000;
  private static final double MIN_RATE = 1e-4;
  static final double EMPTY_WORDS = 2;

  /** Scores are kept in 16 bits, since there are twelve for each cell of the band. */
  private static final double STEPS_PER_NAT = 32;

  private static final int ROWS_A_TASK = 256;
  private static final int RING = 8;

  private final EncodedText given;

  private final Band band;

  /** The table, cut down to the given text's words and to numbers of the generated text's own. */
  private final Int2ObjectOpenHashMap<Row> table = new Int2ObjectOpenHashMap<>();

  private final int[][] tokens;
  private final float[] gains;
  private final float[] losses;
  private final short[][] scores;

  private record Row(int[] tokens, float[] weights) {}

  /** The band's rows are the given text's sentences. */
  WordEvidence(EncodedText given, EncodedText generated, WordTable words, Band band)
      throws IOException {
    this.given = given;

    this.band = band;
    Int2IntOpenHashMap local = new Int2IntOpenHashMap();
    IntArrayList counts = new IntArrayList();
    tokens = new int[generated.size()][];
    losses = new float[generated.size()];
    long all = 0;
    for (int j = 0; j < tokens.length; j++) {
      tokens[j] =
          IntStream.of(generated.tokens()[j])
              .filter(token -> words.expected[token])
              .map(token -> local.computeIfAbsent(token, unused -> local.size()))
              .toArray();
      counts.size(local.size());
      for (int token : tokens[j]) {
        counts.set(token, counts.getInt(token) + 1);
      }
      losses[j] = (float) (tokens[j].length * Math.log(1 - EXPLAINED));
      all += tokens[j].length;
    }
    gains = new float[counts.size()];
    for (int token = 0; token < gains.length; token++) {
      gains[token] = (float) (EXPLAINED / (1 - EXPLAINED) / rate(counts.getInt(token), all));
    }
    for (int[] sentence : given.words()) {
      for (int word : sentence) {
        table.computeIfAbsent(word, unused -> localRow(words, word, local));
      }
    }
    scores = new short[band.rows() + 1][];
    Parallel.forEach(
        (given.size() + ROWS_A_TASK - 1) / ROWS_A_TASK,
        () -> {
          float[] sums = new float[gains.length * RING];
          byte[] slots = new byte[gains.length];
          return task ->
              fill(
                  task * ROWS_A_TASK,
                  Math.min(given.size(), (task + 1) * ROWS_A_TASK),
                  sums,
                  slots);
        });
  }

  /** The rate of a token in the rest of its text. */
  static double rate(int count, long all) {
    return Math.max(MIN_RATE, (count - 1 + PRIOR_TOKENS * FLAT_RATE) / (all + PRIOR_TOKENS));
  }

  private static @Nullable Row localRow(WordTable words, int word, Int2IntOpenHashMap local) {
    int[] kept = new int[words.tokens[word].length];
    float[] weights = new float[kept.length];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      kept[count] = local.getOrDefault(words.tokens[word][i], -1);
      weights[count] = words.weights[word][i];
      count += kept[count] >= 0 ? 1 : 0;
    }
    return kept.length == 0
        ? null
        : new Row(Arrays.copyOf(kept, count), Arrays.copyOf(weights, count));
  }

  /**
   * The sums hold, for each token, what each of the last few given sentences gives it. Its slots
   * have a bit for each sum that is not 0.
   */
  private void fill(int from, int to, float[] sums, byte[] slots) {
    int[] sizes = new int[RING];
    int first = Math.max(0, from - MAX_RUN_LENGTH);
    for (int i = first; i < to + MAX_RUN_LENGTH; i++) {
      WorkLimit.check();
      if (i - MAX_RUN_LENGTH >= first) {
        update(i - MAX_RUN_LENGTH, sums, slots, false);
      }
      if (i < to) {
        sizes[i % RING] = update(i, sums, slots, true);
        if (i >= from) {
          scoreRow(i, sums, slots, sizes);
        }
      }
    }
  }

  /** Enters or clears a sentence, and returns how many of its words the table has. */
  private int update(int sentence, float[] sums, byte[] slots, boolean enter) {
    int size = 0;
    int bit = 1 << (sentence % RING);
    for (int word : given.words()[sentence]) {
      Row row = table.get(word);
      size += row == null ? 0 : 1;
      for (int k = 0; row != null && k < row.tokens.length; k++) {
        int slot = row.tokens[k] * RING + sentence % RING;
        sums[slot] = enter ? sums[slot] + row.weights[k] : 0;
        slots[row.tokens[k]] =
            (byte) (enter ? slots[row.tokens[k]] | bit : slots[row.tokens[k]] & ~bit);
      }
    }
    return size;
  }

  private void scoreRow(int last, float[] sums, byte[] slots, int[] sizes) {
    int runs = Math.min(MAX_RUN_LENGTH, last + 1);
    float[] shares = new float[runs];
    for (int run = 0, size = 0; run < runs; run++) {
      size += sizes[(last - run) % RING];
      shares[run] = (float) (1 / (size + EMPTY_WORDS));
    }
    int firstColumn = firstColumn(last + 1);
    short[] row = new short[(band.high[last + 1] - firstColumn) * MAX_RUN_LENGTH];
    double[] products = new double[runs];
    for (int j = firstColumn; j < band.high[last + 1]; j++) {
      Arrays.fill(products, 1);
      for (int token : tokens[j]) {
        if (slots[token] == 0) {
          continue;
        }
        float sum = 0;
        for (int run = 0; run < runs; run++) {
          sum += sums[token * RING + ((last - run) & (RING - 1))];
          products[run] *= 1 + gains[token] * sum * shares[run];
        }
      }
      for (int run = 0; run < runs; run++) {
        double score = (Math.log(products[run]) + losses[j]) * STEPS_PER_NAT;
        row[(j - firstColumn) * MAX_RUN_LENGTH + run] =
            (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, score));
      }
    }
    scores[last + 1] = row;
  }

  private int firstColumn(int row) {
    return Math.max(0, band.low[row] - MAX_RUN_LENGTH);
  }

  /** The evidence for the generated sentences of a bead that ends in a cell of the band. */
  double of(int givenEnd, int givenCount, int generatedEnd, int generatedCount) {
    short[] row = scores[givenEnd];
    int at = (generatedEnd - firstColumn(givenEnd)) * MAX_RUN_LENGTH + givenCount - 1;
    int sum = 0;
    for (int back = 1; back <= generatedCount; back++) {
      sum += row[at - back * MAX_RUN_LENGTH];
    }
    return sum / STEPS_PER_NAT;
  }
}
