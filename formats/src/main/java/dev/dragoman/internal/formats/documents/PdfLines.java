package dev.dragoman.internal.formats.documents;

import java.io.IOException;
import java.io.Writer;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jspecify.annotations.Nullable;

/** Collects the lines of each page, in the order in which they were set. */
final class PdfLines extends PDFTextStripper {
  /** A gap of this share of the font's size parts words. TeX shrinks a space to about a sixth. */
  private static final float MIN_SPACE = 0.11f;

  /** A gap of so many times the size parts the cells of a table, or the ends of a running head. */
  private static final float MIN_CELL_GAP = 1.8f;

  private static final Pattern FIXED_WIDTH =
      Pattern.compile("(?i)mono|courier|consol|typewriter|cmtt|sftt|t1?xtt|menlo|nimbusmon");
  private static final Pattern BOLD = Pattern.compile("(?i)bold|black|cmbx|sfbx|-medi");

  private final List<List<PdfLine>> pages = new ArrayList<>();
  private final List<TextPosition> glyphs = new ArrayList<>();
  private final StringBuilder ownText = new StringBuilder();

  private @Nullable PdfRules rules;
  private @Nullable TextPosition grave;
  private boolean afterHardSpace;

  private PdfLines() {}

  static List<List<PdfLine>> of(PDDocument pdf) throws IOException {
    PdfLines lines = new PdfLines();
    lines.writeText(pdf, Writer.nullWriter());
    return lines.pages;
  }

  /** PDFBox would set TeX's opening quotation mark on the next letter, as an accent. */
  @Override
  protected void processTextPosition(TextPosition glyph) {
    if (grave != null) {
      boolean accent =
          grave.getUnicode().equals("`")
              && Math.abs(glyph.getXDirAdj() - grave.getXDirAdj()) < grave.getWidthDirAdj() / 2;
      super.processTextPosition(
          accent
              ? grave
              : new TextPosition(
                  grave.getRotation(),
                  grave.getPageWidth(),
                  grave.getPageHeight(),
                  grave.getTextMatrix(),
                  grave.getEndX(),
                  grave.getEndY(),
                  grave.getHeight(),
                  grave.getIndividualWidths()[0],
                  grave.getWidthOfSpace(),
                  isFixedWidth(grave) ? "'" : "‘",
                  grave.getCharacterCodes(),
                  grave.getFont(),
                  grave.getFontSize(),
                  (int) grave.getFontSizeInPt()));
    }
    // XeTeX writes the mark as an accent on a no-break space.
    grave =
        glyph.getUnicode().equals("`") || (afterHardSpace && glyph.getUnicode().equals("\u0300"))
            ? glyph
            : null;
    afterHardSpace = glyph.getUnicode().equals("\u00A0");
    if (grave == null) {
      super.processTextPosition(glyph);
    }
  }

  @Override
  protected void startPage(PDPage page) throws IOException {
    rules = PdfRules.of(page);
    pages.add(new ArrayList<>());
  }

  @Override
  protected void endPage(PDPage page) {
    endLine();
  }

  @Override
  protected void writeString(String text, List<TextPosition> word) {
    if (!glyphs.isEmpty() && !word.isEmpty()) {
      TextPosition last = glyphs.get(glyphs.size() - 1);
      TextPosition next = word.get(0);
      float size = Math.max(sizeOf(last), sizeOf(next));
      // PDFBox would end a line at a raised number.
      if (Math.abs(next.getYDirAdj() - last.getYDirAdj()) > 0.7 * size
          || Math.abs(cellOf(next) - cellOf(glyphs.get(0))) > 1
          || (gap(last, next) > MIN_CELL_GAP * size
              && !isNumberOrBullet(ownText)
              && !isFixedWidth(next))) {
        endLine();
      }
    }
    glyphs.addAll(word);
    ownText.append(text).append(' ');
  }

  private int cellOf(TextPosition glyph) {
    return rules == null || glyph.getDir() != 0
        ? 0
        : rules.cellAt(
            glyph.getXDirAdj() + glyph.getWidthDirAdj() / 2,
            glyph.getYDirAdj() - sizeOf(glyph) / 3);
  }

  private static boolean isNumberOrBullet(StringBuilder text) {
    return text.length() < 16 && text.toString().matches("([A-Z]?[\\d.]+|\\P{L}|\\w[.)])\\s*");
  }

  private static float gap(TextPosition one, TextPosition next) {
    return next.getXDirAdj() - one.getXDirAdj() - one.getWidthDirAdj();
  }

  private static float sizeOf(TextPosition glyph) {
    return Math.max(
        1, Math.abs(glyph.getDir() % 180 == 0 ? glyph.getYScale() : glyph.getFontSizeInPt()));
  }

  private static boolean isFixedWidth(TextPosition glyph) {
    return isIn(FIXED_WIDTH, glyph);
  }

  private static boolean isIn(Pattern fonts, TextPosition glyph) {
    return fonts.matcher(String.valueOf(glyph.getFont().getName())).find();
  }

  private void endLine() {
    List<TextPosition> visible =
        glyphs.stream().filter(glyph -> !glyph.getUnicode().isBlank()).toList();
    if (!visible.isEmpty()) {
      // A long line is judged by its middle letter, and a short one by its largest.
      TextPosition usual =
          visible.stream()
              .sorted(Comparator.comparingDouble(PdfLines::sizeOf))
              .toList()
              .get(visible.size() * 4 / 5);
      boolean rightToLeft =
          Bidi.requiresBidi(ownText.toString().toCharArray(), 0, ownText.length());
      List<TextPosition> fonts =
          List.copyOf(
              visible.stream()
                  .collect(
                      Collectors.toMap(
                          TextPosition::getFont,
                          glyph -> glyph,
                          (one, other) -> one,
                          IdentityHashMap::new))
                  .values());
      pages
          .get(pages.size() - 1)
          .add(
              new PdfLine(
                  (rightToLeft ? ownText.toString() : spell(usual)).strip(),
                  (float)
                      visible.stream().mapToDouble(TextPosition::getXDirAdj).min().orElseThrow(),
                  (float)
                      visible.stream()
                          .mapToDouble(glyph -> glyph.getXDirAdj() + glyph.getWidthDirAdj())
                          .max()
                          .orElseThrow(),
                  usual.getYDirAdj(),
                  sizeOf(usual),
                  fonts.stream().allMatch(PdfLines::isFixedWidth),
                  isFixedWidth(visible.get(visible.size() - 1)),
                  fonts.stream().allMatch(glyph -> isIn(BOLD, glyph)),
                  cellOf(visible.get(0))));
    }
    glyphs.clear();
    ownText.setLength(0);
  }

  /** PDFBox measures a gap against the font's own space, which glues the words of a tight line. */
  private String spell(TextPosition usual) {
    StringBuilder text = new StringBuilder();
    float minSpace = MIN_SPACE * sizeOf(usual) + letterSpacing(sizeOf(usual));
    boolean raised = false;
    for (int i = 0; i < glyphs.size(); i++) {
      TextPosition glyph = glyphs.get(i);
      boolean superscript = glyph.getUnicode().matches("[⁰¹²³⁴-⁹]");
      boolean up =
          superscript
              || (glyph.getUnicode().matches("[\\d*†‡]")
                  && sizeOf(glyph) < 0.9 * sizeOf(usual)
                  && usual.getYDirAdj() - glyph.getYDirAdj() > 0.15 * sizeOf(usual));
      text.append(raised && !up ? String.valueOf(PdfLine.LOWERED) : "");
      if (i > 0
          && gap(glyphs.get(i - 1), glyph) > minSpace
          && !(isWide(glyph) && isWide(glyphs.get(i - 1)))) {
        text.append(' ');
      }
      text.append(up && !raised ? String.valueOf(PdfLine.RAISED) : "");
      text.append(
          superscript || glyph.getUnicode().matches("[\\uFB00-\\uFB06]")
              ? Normalizer.normalize(glyph.getUnicode(), Normalizer.Form.NFKC)
              : glyph.getUnicode());
      raised = up;
    }
    return text.append(raised ? String.valueOf(PdfLine.LOWERED) : "")
        .toString()
        .replaceAll(" {2,}", " ");
  }

  /** What a line that is spaced out has between all its letters. */
  private float letterSpacing(float size) {
    double[] gaps =
        IntStream.range(1, glyphs.size())
            .filter(i -> !glyphs.get(i).getUnicode().equals("."))
            .mapToDouble(i -> gap(glyphs.get(i - 1), glyphs.get(i)))
            .sorted()
            .toArray();
    return gaps.length < 4 || gaps[gaps.length / 3] > size / 3
        ? 0
        : (float) Math.max(0, gaps[gaps.length / 3]);
  }

  private static boolean isWide(TextPosition glyph) {
    return !glyph.getUnicode().isEmpty() && glyph.getUnicode().matches("[、-鿿！-～]");
  }
}
