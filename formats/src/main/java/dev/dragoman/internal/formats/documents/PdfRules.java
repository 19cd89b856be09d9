package dev.dragoman.internal.formats.documents;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;

/**
 * The upright lines that are drawn on a page. They part the cells of a table, whose texts may stand
 * no further apart than words do. Places are those of the text: in points, from the top left.
 */
final class PdfRules extends PDFGraphicsStreamEngine {
  /** A filled shape up to this wide is a line, and a line must be longer than that. */
  private static final float MAX_WIDTH = 2;

  /** A page with more is a drawing, and asking them all for each word would take too long. */
  private static final int MAX_RULES = 2_000;

  private static final Set<String> PATH_OPERATORS =
      Set.of("q Q cm m l c v y re S s f F f* B B* b b* n".split(" "));

  private record Rule(float x, float top, float bottom) {}

  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> edges = new ArrayList<>();
  private final List<Rule> bars = new ArrayList<>();
  private Point2D current = new Point2D.Float();

  private PdfRules(PDPage page) {
    super(page);
  }

  static PdfRules of(PDPage page) throws IOException {
    PdfRules found = new PdfRules(page);
    if (page.getRotation() == 0) {
      found.processPage(page);
    }
    if (found.rules.size() > MAX_RULES) {
      found.rules.clear();
    }
    return found;
  }

  /** The rule at the left edge of the cell around a point; 0 if there is none. */
  int cellAt(float x, float y) {
    float left = 0;
    float length = 0;
    int count = 0;
    for (Rule rule : rules) {
      if (rule.top <= y && y <= rule.bottom) {
        left = rule.x <= x ? Math.max(left, rule.x) : left;
        length = rule.bottom - rule.top;
        count++;
      }
    }
    // One long rule parts the columns of a page, and the text goes on across it.
    return count == 1 && length > getPage().getCropBox().getHeight() / 3 ? 0 : Math.round(left);
  }

  /** Text and its fonts are read by {@link PdfLines}, and pictures not at all. */
  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    if (PATH_OPERATORS.contains(operator.getName())) {
      super.processOperator(operator, operands);
    }
  }

  private void addIfUpright(Point2D from, Point2D to, List<Rule> found) {
    if (Math.abs(from.getX() - to.getX()) <= MAX_WIDTH
        && Math.abs(from.getY() - to.getY()) > MAX_WIDTH
        && rules.size() + found.size() <= MAX_RULES) {
      float top = getPage().getCropBox().getUpperRightY();
      found.add(
          new Rule(
              (float) from.getX() - getPage().getCropBox().getLowerLeftX(),
              top - (float) Math.max(from.getY(), to.getY()),
              top - (float) Math.min(from.getY(), to.getY())));
    }
  }

  @Override
  public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
    addIfUpright(first, third, bars);
    addIfUpright(first, fourth, edges);
    addIfUpright(second, third, edges);
  }

  @Override
  public void moveTo(float x, float y) {
    current = new Point2D.Float(x, y);
  }

  @Override
  public void lineTo(float x, float y) {
    addIfUpright(current, new Point2D.Float(x, y), edges);
    moveTo(x, y);
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
    moveTo(x, y);
  }

  @Override
  public Point2D getCurrentPoint() {
    return current;
  }

  @Override
  public void strokePath() {
    rules.addAll(edges);
    endPath();
  }

  @Override
  public void fillPath(int windingRule) {
    rules.addAll(bars);
    endPath();
  }

  @Override
  public void fillAndStrokePath(int windingRule) {
    strokePath();
  }

  @Override
  public void endPath() {
    edges.clear();
    bars.clear();
  }

  @Override
  public void closePath() {
    // Tables are drawn as lines and rectangles.
  }

  @Override
  public void clip(int windingRule) {
    // It draws nothing.
  }

  @Override
  public void drawImage(PDImage image) {
    // It is no rule.
  }

  @Override
  public void shadingFill(COSName name) {
    // The same.
  }
}
