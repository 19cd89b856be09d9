package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.WORDS_WEIGHT;

import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import java.io.IOException;

/** What speaks for the beads of a band, as log-likelihood ratios. */
public final class BeadScores implements Lattice.Scorer {

  private final WordEvidence forward;
  private final WordEvidence backward;
  private final LengthEvidence lengths;
  private final TimeEvidence times;
  private final double[] priors;

  /** Serves any band that lies within the one given. */
  BeadScores(TextPair texts, TimeEvidence times, BeadShapes shapes, Band band) throws IOException {
    forward = new WordEvidence(texts.source(), texts.target(), texts.forward(), band);
    backward =
        new WordEvidence(texts.target(), texts.source(), texts.backward(), band.transposed());
    lengths = new LengthEvidence(texts.source(), texts.target(), shapes);
    priors = shapes.priors();
    this.times = times;
  }

  private double words(int row, int sources, int column, int targets) {
    return WORDS_WEIGHT
        * (forward.of(row, sources, column, targets) + backward.of(column, targets, row, sources));
  }

  /** What the words alone say. */
  public double words(Step step) {
    return words(step.sourceEnd(), step.sourceCount(), step.targetEnd(), step.targetCount());
  }

  double lengths(Step step) {
    return lengths.of(step.sourceEnd(), step.sourceCount(), step.targetEnd(), step.targetCount());
  }

  double times(Step step) {
    return times.of(step.sourceEnd(), step.sourceCount(), step.targetEnd(), step.targetCount());
  }

  @Override
  public double of(int row, int column, int shape) {
    int sources = BeadShapes.SOURCE[shape];
    int targets = BeadShapes.TARGET[shape];
    return priors[shape]
        + words(row, sources, column, targets)
        + lengths.of(row, sources, column, targets)
        + times.of(row, sources, column, targets);
  }
}
