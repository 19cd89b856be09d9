package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.EACH_BEAD;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.LENGTHS_WEIGHT;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.WORDS_WEIGHT;

import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;

/** Scores any bead of two texts, with the places of its words. Not thread-safe. */
final class FineScores {

  private final PlacedEvidence forward;
  private final PlacedEvidence backward;
  private final Alignment alignment;

  /** Takes lengths and shapes from the alignment, and words from the texts, which may know more. */
  FineScores(Alignment alignment, TextPair texts) {
    this.alignment = alignment;
    forward = new PlacedEvidence(texts);
    backward = new PlacedEvidence(texts.reversed());
  }

  double of(Step step) {
    return alignment.shapes().priors()[BeadShapes.shapeOf(step)]
        + EACH_BEAD
        + LENGTHS_WEIGHT * alignment.scores().lengths(step)
        + alignment.scores().times(step)
        + words(step);
  }

  double words(Step step) {
    return WORDS_WEIGHT
        * (forward.of(step.sourceStart(), step.sourceEnd(), step.targetStart(), step.targetEnd())
            + backward.of(
                step.targetStart(), step.targetEnd(), step.sourceStart(), step.sourceEnd()));
  }
}
