package dev.dragoman.internal.formats.documents;

/**
 * A line of a page. Lengths are in points.
 *
 * @param text with each raised number between {@link #RAISED} and {@link #LOWERED}
 * @param y its baseline, from the top
 * @param size that of most of its letters
 * @param fixedWidth whether it is all in a typewriter's font, as code is
 * @param endsInCode whether its last letter is
 * @param cell the left edge of the ruled cell that it is in, or 0
 */
record PdfLine(
    String text,
    float left,
    float right,
    float y,
    float size,
    boolean fixedWidth,
    boolean endsInCode,
    boolean bold,
    int cell) {
  /** Noncharacters, so no text has them. */
  static final char RAISED = '\uFDD1';

  static final char LOWERED = '\uFDD2';

  PdfLine withText(String other) {
    return new PdfLine(other, left, right, y, size, fixedWidth, endsInCode, bold, cell);
  }
}
