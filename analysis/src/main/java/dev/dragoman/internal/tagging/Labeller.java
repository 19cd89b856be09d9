package dev.dragoman.internal.tagging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import opennlp.tools.ml.AbstractEventTrainer;
import opennlp.tools.ml.TrainerFactory;
import opennlp.tools.ml.model.AbstractModel;
import opennlp.tools.ml.model.Context;
import opennlp.tools.ml.model.Event;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * A maximum-entropy Markov model: OpenNLP fits P(label | previous label, context), and Viterbi
 * decoding here finds the best sequence of those that training saw to be possible. Immutable.
 */
final class Labeller {
  private static final int ITERATIONS = 100;

  /** Weights this near to zero are left out of the model. */
  private static final double NEGLIGIBLE = 0.01;

  /** Paths this far behind the best, in nats, are given up. */
  private static final double BEAM = 7;

  private final List<String> labels;

  /** Whether a label, by its number, may follow another, by its number plus one. */
  private final boolean[][] possible;

  private final Weights weights;

  private Labeller(List<String> labels, boolean[][] possible, Weights weights) {
    this.labels = labels;
    this.possible = possible;
    this.weights = weights;
  }

  static Labeller train(List<Features> sentences, List<List<String>> gold) throws IOException {
    List<String> labels = gold.stream().flatMap(List::stream).distinct().sorted().toList();
    boolean[][] possible = new boolean[labels.size() + 1][labels.size()];
    Map<Long, String> names = new HashMap<>();
    List<Event> events = new ArrayList<>();
    for (int sentence = 0; sentence < sentences.size(); sentence++) {
      for (int i = 0, previous = -1; i < gold.get(sentence).size(); i++) {
        int label = Collections.binarySearch(labels, gold.get(sentence).get(i));
        LongStream features =
            LongStream.concat(
                LongStream.of(sentences.get(sentence).context(i)),
                LongStream.of(sentences.get(sentence).after(previous, i)));
        events.add(
            new Event(
                Integer.toString(label),
                features
                    .mapToObj(feature -> names.computeIfAbsent(feature, Object::toString))
                    .toArray(String[]::new)));
        possible[previous + 1][label] = true;
        previous = label;
      }
    }
    return new Labeller(labels, possible, labels.size() < 2 ? new Weights() : fit(events));
  }

  private static Weights fit(List<Event> events) throws IOException {
    TrainingParameters settings = new TrainingParameters();
    settings.put(TrainingParameters.ITERATIONS_PARAM, ITERATIONS);
    settings.put(TrainingParameters.CUTOFF_PARAM, 1);
    // A fixed number, since the order of the sums changes the last digits of the model.
    settings.put(TrainingParameters.THREADS_PARAM, 2);
    settings.put(
        AbstractEventTrainer.DATA_INDEXER_PARAM, AbstractEventTrainer.DATA_INDEXER_ONE_PASS_VALUE);
    settings.put(TrainingParameters.ALGORITHM_PARAM, "MAXENT");
    AbstractModel model =
        (AbstractModel)
            TrainerFactory.getEventTrainer(settings, new HashMap<>())
                .train(ObjectStreamUtils.createObjectStream(events));
    Weights weights = new Weights();
    ((Map<?, ?>) model.getDataStructures()[1])
        .forEach(
            (feature, parameters) -> {
              Context context = (Context) parameters;
              int[] kept =
                  IntStream.range(0, context.getOutcomes().length)
                      .filter(i -> Math.abs(context.getParameters()[i]) > NEGLIGIBLE)
                      .toArray();
              float[] values = new float[kept.length];
              IntStream.range(0, kept.length)
                  .forEach(i -> values[i] = (float) context.getParameters()[kept[i]]);
              if (kept.length > 0) {
                weights.put(
                    Long.parseLong(feature.toString()),
                    IntStream.of(kept)
                        .map(i -> Integer.parseInt(model.getOutcome(context.getOutcomes()[i])))
                        .toArray(),
                    values);
              }
            });
    return weights;
  }

  /** Allows steps that training did not see too, as suits labels that follow no strict grammar. */
  Labeller withAnySequence() {
    boolean[][] all = new boolean[labels.size() + 1][labels.size()];
    Stream.of(all).forEach(row -> Arrays.fill(row, true));
    return new Labeller(labels, all, weights);
  }

  List<String> label(Features sentence) {
    int[][] from = new int[sentence.size()][labels.size()];
    double[] paths = new double[labels.size()];
    for (int i = 0; i < sentence.size(); i++) {
      float[] context = weights.add(sentence.context(i), new float[labels.size()]);
      double[] next = new double[labels.size()];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      double best = paths[best(paths)];
      for (int previous = i == 0 ? -1 : 0; previous < (i == 0 ? 0 : labels.size()); previous++) {
        if (previous < 0 || paths[previous] >= best - BEAM) {
          extend(
              previous,
              previous < 0 ? 0 : paths[previous],
              weights.add(sentence.after(previous, i), context.clone()),
              next,
              from[i]);
        }
      }
      paths = next;
    }
    String[] sequence = new String[sentence.size()];
    for (int i = sequence.length - 1, label = best(paths); i >= 0; label = from[i--][label]) {
      sequence[i] = labels.get(label);
    }
    return List.of(sequence);
  }

  private void extend(int previous, double path, float[] scores, double[] next, int[] from) {
    float highest = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      highest = Math.max(highest, score);
    }
    double sum = 0;
    for (float score : scores) {
      sum += score > highest - BEAM ? Math.exp(score - highest) : 0;
    }
    double base = path - highest - Math.log(sum);
    for (int label = 0; label < scores.length; label++) {
      // Never infinite, so that some path gets through whatever the sentence.
      double score = base + scores[label] - (possible[previous + 1][label] ? 0 : 1000);
      if (score > next[label]) {
        next[label] = score;
        from[label] = previous;
      }
    }
  }

  private static int best(double[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best;
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(labels.size());
    for (String label : labels) {
      out.writeString(label);
    }
    for (boolean[] row : possible) {
      for (boolean allowed : row) {
        out.writeByte((byte) (allowed ? 1 : 0));
      }
    }
    weights.write(out);
  }

  static Labeller read(DataInput in) throws IOException {
    List<String> labels = new ArrayList<>();
    for (int i = in.readVInt(); i > 0; i--) {
      labels.add(in.readString());
    }
    boolean[][] possible = new boolean[labels.size() + 1][labels.size()];
    for (boolean[] row : possible) {
      for (int label = 0; label < row.length; label++) {
        row[label] = in.readByte() != 0;
      }
    }
    return new Labeller(labels, possible, Weights.read(in));
  }
}
