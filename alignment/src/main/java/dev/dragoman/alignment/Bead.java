package dev.dragoman.alignment;

import dev.dragoman.analysis.Sentence;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Consecutive sentences of two texts that translate each other. One side is empty for a sentence
 * with no counterpart. Starts are included, ends are not, and sentences count from 0.
 *
 * @param probability how likely it is, from 0 to 1, that exactly these sentences translate each
 *     other
 * @param similarity SIM: (co + 1) / (l1 + l2 - 2 co + 2), with l content words and co linked
 */
public record Bead(
    int sourceStart,
    int sourceEnd,
    int targetStart,
    int targetEnd,
    double probability,
    double similarity) {
  /** Whether both sides have a sentence. */
  public boolean isPair() {
    return sourceEnd > sourceStart && targetEnd > targetStart;
  }

  /** The bead's part of the source text. */
  public String sourceText(List<Sentence> source) {
    return join(source.subList(sourceStart, sourceEnd));
  }

  /** The bead's part of the target text. */
  public String targetText(List<Sentence> target) {
    return join(target.subList(targetStart, targetEnd));
  }

  private static String join(List<Sentence> sentences) {
    StringBuilder text = new StringBuilder();
    for (Sentence sentence : sentences) {
      boolean spaced =
          !text.isEmpty()
              && !sentence.text().isBlank()
              && "。！？」』）".indexOf(text.charAt(text.length() - 1)) < 0;
      text.append(spaced ? " " : "").append(sentence.text());
    }
    return text.toString().strip();
  }

  /** The sentence numbers and the probability, as in {@code [0, 1]:[2]:0.9800}. */
  @Override
  public String toString() {
    return IntStream.range(sourceStart, sourceEnd).boxed().toList()
        + ":"
        + IntStream.range(targetStart, targetEnd).boxed().toList()
        + String.format(Locale.ROOT, ":%.4f", probability);
  }
}
