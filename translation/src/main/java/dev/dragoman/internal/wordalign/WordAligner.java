package dev.dragoman.internal.wordalign;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.BESIDE_KNOWN;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.LINK_SMOOTHING;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.TENSION;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Parallel;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSets;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Learns word links from a corpus, on all cores and with the same result every time. Both
 * directions are trained together on the links that they agree on (Liang, Taskar and Klein 2006).
 */
public final class WordAligner {
  /** The most words in a sentence. */
  public static final int MAX_WORDS = 200;

  private static final int DIAGONAL_ROUNDS = 3;
  private static final int JUMP_ROUNDS = 4;

  /** So many pairs need one round less of each kind. */
  private static final int LARGE_CORPUS = 200_000;

  private static final float UNSEEN = 1e-7f;
  private static final float NEGLIGIBLE = 1e-5f;

  private final Sentences[] sides;
  private final PairCounts counts;
  private final double tension;
  private final LongSet known;

  /** For each sentence pair that has been visited, the cells of its known pairs of words. */
  private final int[][] knownCells;

  private final float[][] unlinked = new float[2][];
  private double @Nullable [][] jumpWeights;

  /** Takes the probabilities of one sentence pair's links. */
  public interface Visitor {
    void visit(int sentence, Posteriors links) throws IOException;
  }

  private WordAligner(Sentences first, Sentences second, LongSet known, double tension)
      throws IOException {
    this.known = known;
    this.knownCells = new int[known.isEmpty() ? 0 : first.size()][];
    this.sides = new Sentences[] {first, second};
    this.counts = new PairCounts(first, second);
    this.tension = tension;
    updateUnlinked(true);
  }

  /** Trains on sentences, in which word order is evidence. */
  public static WordAligner onSentences(Sentences first, Sentences second, Reporter reporter)
      throws IOException {
    return onSentences(first, second, LongSets.EMPTY_SET, reporter);
  }

  /**
   * The same, with pairs of words that are known to translate each other, each as its {@link
   * #pairOf}.
   */
  public static WordAligner onSentences(
      Sentences first, Sentences second, LongSet known, Reporter reporter) throws IOException {
    int spared = first.size() > LARGE_CORPUS ? 1 : 0;
    return new WordAligner(first, second, known, TENSION)
        .train(DIAGONAL_ROUNDS - spared, JUMP_ROUNDS - spared, reporter);
  }

  public static long pairOf(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  /** Trains on dictionary entries, which are too short for order to say much. */
  public static WordAligner onEntries(Sentences first, Sentences second, Reporter reporter)
      throws IOException {
    return new WordAligner(first, second, LongSets.EMPTY_SET, 0)
        .train(DIAGONAL_ROUNDS, 0, reporter);
  }

  private WordAligner train(int diagonalRounds, int jumpRounds, Reporter reporter)
      throws IOException {
    int rounds = diagonalRounds + jumpRounds;
    AtomicLong done = new AtomicLong();
    for (int round = 0; round < rounds; round++) {
      if (round == diagonalRounds) {
        jumpWeights = new double[][] {JumpModel.initialWeights(), JumpModel.initialWeights()};
      }
      List<Posteriors> workers =
          visitAll(
              (sentence, links) -> {
                links.addToCounts();
                if (sentence % 1024 == 0) {
                  reporter.progress(
                      "Aligning words",
                      done.addAndGet(1024),
                      (long) rounds * (sides[0].size() + 1024));
                }
              });
      counts.nextRound();
      updateUnlinked(false);
      for (int side = 0; jumpWeights != null && side < 2; side++) {
        int given = side;
        jumpWeights[side] =
            JumpModel.learn(
                workers.stream().map(worker -> (JumpModel) worker.models[given]).toList());
      }
    }
    return this;
  }

  private void updateUnlinked(boolean initial) {
    for (int side = 0; side < 2; side++) {
      double[] free = new double[sides[side].typeCount()];
      for (int word = 0; word < free.length; word++) {
        int frequency = sides[side].frequency(word);
        free[word] = initial ? frequency : Math.max(0.01, frequency - counts.total(side, word));
      }
      double all = Arrays.stream(free).sum();
      unlinked[side] = new float[free.length];
      for (int word = 0; word < free.length; word++) {
        unlinked[side][word] = (float) (free[word] / all);
      }
    }
  }

  /** Visits each sentence pair that has words on both sides, from several threads at once. */
  public void forEach(Visitor visitor) throws IOException {
    visitAll(visitor);
  }

  private List<Posteriors> visitAll(Visitor visitor) throws IOException {
    List<Posteriors> workers = new CopyOnWriteArrayList<>();
    Parallel.forEach(
        sides[0].size(),
        () -> {
          Posteriors links = new Posteriors();
          workers.add(links);
          return sentence -> {
            if (sides[0].get(sentence).length > 0 && sides[1].get(sentence).length > 0) {
              links.compute(sentence);
              visitor.visit(sentence, links);
            }
          };
        });
    return workers;
  }

  /** The probability of a word given one of the other side; {@code given} is that one's side. */
  public double probability(int given, int first, int second) {
    return counts.count(first, counts.slot(first, second))
        / Math.max(UNSEEN, counts.total(given, given == 0 ? first : second));
  }

  /** The probability of a word of a side, given that it is linked to none. */
  public double unlinkedProbability(int side, int word) {
    return unlinked[side][word];
  }

  /** The link probabilities of the sentence pair that is being visited. */
  public final class Posteriors {
    private final PositionModel[] models = new PositionModel[2];
    private final float[][] secondGivenFirst = new float[MAX_WORDS][MAX_WORDS];
    private final float[][] firstGivenSecond = new float[MAX_WORDS][MAX_WORDS];
    private final int[][] slots = new int[MAX_WORDS][MAX_WORDS];
    private final float[] buffer = new float[MAX_WORDS];
    private int[] first = {};
    private int[] second = {};

    private Posteriors() {
      Arrays.setAll(
          models,
          side ->
              jumpWeights == null ? new DiagonalModel(tension) : new JumpModel(jumpWeights[side]));
    }

    private void compute(int sentence) {
      first = sides[0].get(sentence);
      second = sides[1].get(sentence);
      for (int j = 0; j < second.length; j++) {
        buffer[j] = (float) (1 / (counts.total(1, second[j]) + LINK_SMOOTHING));
      }
      for (int i = 0; i < first.length; i++) {
        float scale = (float) (1 / (counts.total(0, first[i]) + LINK_SMOOTHING));
        for (int j = 0; j < second.length; j++) {
          slots[i][j] = counts.slot(first[i], second[j]);
          float count = counts.count(first[i], slots[i][j]);
          secondGivenFirst[j][i] = count * scale + UNSEEN;
          firstGivenSecond[i][j] = count * buffer[j] + UNSEEN;
        }
      }
      if (!known.isEmpty()) {
        favourKnownPairs(sentence);
      }
      models[0].posteriors(secondGivenFirst, unlinkedOf(1, second), second.length, first.length);
      models[1].posteriors(firstGivenSecond, unlinkedOf(0, first), first.length, second.length);
    }

    /**
     * A rare word would otherwise take whatever stands at its place, even a word that is spoken
     * for.
     */
    private void favourKnownPairs(int sentence) {
      if (knownCells[sentence] == null) {
        knownCells[sentence] =
            IntStream.range(0, first.length * second.length)
                .filter(
                    cell ->
                        known.contains(
                            pairOf(first[cell / second.length], second[cell % second.length])))
                .toArray();
      }
      float[] ofFirst = new float[first.length];
      float[] ofSecond = new float[second.length];
      Arrays.fill(ofFirst, 1);
      Arrays.fill(ofSecond, 1);
      for (int cell : knownCells[sentence]) {
        if (slots[cell / second.length][cell % second.length] >= 0) {
          ofFirst[cell / second.length] = BESIDE_KNOWN;
          ofSecond[cell % second.length] = BESIDE_KNOWN;
        }
      }
      int[] cells = knownCells[sentence];
      for (int i = 0, next = 0; i < first.length; i++) {
        for (int j = 0; j < second.length; j++) {
          boolean listed = next < cells.length && cells[next] == i * second.length + j;
          next += listed ? 1 : 0;
          if (!listed || slots[i][j] < 0) {
            secondGivenFirst[j][i] *= ofFirst[i] * ofSecond[j];
            firstGivenSecond[i][j] *= ofFirst[i] * ofSecond[j];
          }
        }
      }
    }

    private float[] unlinkedOf(int side, int[] words) {
      for (int i = 0; i < words.length; i++) {
        buffer[i] = unlinked[side][words[i]];
      }
      return buffer;
    }

    private void addToCounts() {
      for (int i = 0; i < first.length; i++) {
        for (int j = 0; j < second.length; j++) {
          float agreed = forward(i, j) * backward(i, j);
          if (agreed > NEGLIGIBLE && slots[i][j] >= 0) {
            // In a short entry, one compound must be free to take several words.
            counts.add(first[i], slots[i][j], tension == 0 ? mean(i, j) : agreed);
          }
        }
      }
    }

    public int firstLength() {
      return first.length;
    }

    public int secondLength() {
      return second.length;
    }

    /** The probability that the second side's word j comes from the first side's word i. */
    public float forward(int i, int j) {
      return secondGivenFirst[j][i];
    }

    /** The probability that the first side's word i comes from the second side's word j. */
    public float backward(int i, int j) {
      return firstGivenSecond[i][j];
    }

    public float mean(int i, int j) {
      return (forward(i, j) + backward(i, j)) / 2;
    }
  }
}
