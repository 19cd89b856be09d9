package dev.dragoman.internal.learning;

import java.util.List;
import java.util.Map;

/**
 * What a run of {@code learn} did.
 *
 * @param pagePairs the pages that were paired; 0 if a sample was translated
 * @param clues how many pairs each kind of shared key proposed
 */
public record Outcome(
    Verdict verdict,
    int pagePairs,
    Map<String, Long> clues,
    int sentences,
    Estimate estimate,
    List<Coverage> coverage) {
  static final Outcome KNOWN = new Outcome(Verdict.KNOWN, 0, Map.of(), 0, Estimate.NONE, List.of());

  /** Whether the pack changed. */
  public enum Verdict {
    LEARNED,
    KNOWN,
    WORSE
  }
}
