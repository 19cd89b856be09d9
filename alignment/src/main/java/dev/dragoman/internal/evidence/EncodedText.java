package dev.dragoman.internal.evidence;

import dev.dragoman.analysis.Sentence;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text as numbers of its {@link Vocabulary}. A sentence's words are what gets translated; its
 * tokens are what a translation is looked for in. They differ for Han characters, which are tokens
 * one by one, so that a match does not depend on where a segmenter cut.
 *
 * @param words the words of each sentence
 * @param tokens the tokens of each sentence
 * @param lengths the characters of each sentence, without white space
 * @param gaps the kind of the gap after each sentence
 */
public record EncodedText(int[][] words, int[][] tokens, int[] lengths, byte[] gaps) {
  private static final String ENDINGS = ".;:,?!\"";

  /** The kinds of gap: by the mark before it and the letter case after it, and then paragraphs. */
  public static final int PARAGRAPH = 2 * (ENDINGS.length() + 1);

  /** The gap between two sentences that were not neighbours as written. No bead spans it. */
  public static final int CUT = PARAGRAPH + 1;

  /** The sentences with these numbers, in this order. */
  public EncodedText select(int[] order) {
    byte[] newGaps = new byte[order.length];
    for (int i = 0; i < order.length; i++) {
      newGaps[i] =
          i + 1 < order.length && order[i + 1] != order[i] + 1 ? (byte) CUT : gaps[order[i]];
    }
    return new EncodedText(
        IntStream.of(order).mapToObj(i -> words[i]).toArray(int[][]::new),
        IntStream.of(order).mapToObj(i -> tokens[i]).toArray(int[][]::new),
        IntStream.of(order).map(i -> lengths[i]).toArray(),
        newGaps);
  }

  /** How often each token of a vocabulary occurs. */
  public int[] counts(int vocabulary) {
    int[] counts = new int[vocabulary];
    Stream.of(tokens).flatMapToInt(IntStream::of).forEach(token -> counts[token]++);
    return counts;
  }

  public int size() {
    return lengths.length;
  }

  static byte gapBetween(Sentence sentence, Sentence next) {
    String text = sentence.text();
    int ending =
        text.isEmpty() ? -1 : ENDINGS.indexOf(Vocabulary.plainMark(text.charAt(text.length() - 1)));
    boolean small = !next.text().isEmpty() && Character.isLowerCase(next.text().charAt(0));
    return (byte) (next.startsParagraph() ? PARAGRAPH : 2 * (ending + 1) + (small ? 1 : 0));
  }

  public int wordCount(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += words[i].length;
    }
    return count;
  }

  /** The mean number of characters for each word. */
  public double wordLength() {
    return (IntStream.of(lengths).sum() + 1.0) / (wordCount(0, size()) + 1);
  }
}
