package dev.dragoman.internal.sentences;

import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;

/** Scores any bead of two texts, with the places of its words. Not thread-safe. */
final class FineScores {
  /** Both were set on the gold texts of the {@code alignment} benchmark. */
  private static final double LENGTHS_WEIGHT = 0.8;

  private static final double EACH_BEAD = 0.5;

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
    return BeadScores.WORDS_WEIGHT
        * (forward.of(step.sourceStart(), step.sourceEnd(), step.targetStart(), step.targetEnd())
            + backward.of(
                step.targetStart(), step.targetEnd(), step.sourceStart(), step.sourceEnd()));
  }
}
