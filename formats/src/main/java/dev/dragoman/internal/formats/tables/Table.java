package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text table or of a sheet. Empty rows and a title above them are passed over. */
public abstract class Table {
  private static final int MAX_TITLE_LINES = 5;

  private final Path path;
  private final Reporter reporter;
  private final Deque<Row> peeked = new ArrayDeque<>();
  private long line;
  private boolean started;

  /**
   * One row.
   *
   * @param cells its stripped cells, without the empty ones at its end
   * @param width the number of its cells, with those
   * @param line where it begins
   */
  public record Row(List<String> cells, int width, long line) {
    static Row of(List<String> written, long line) {
      List<String> cells = new ArrayList<>(written);
      cells.replaceAll(cell -> cell.replace('\u00A0', ' ').strip());
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return new Row(cells, written.size(), line);
    }

    /** The cell of a column, or "" if there is none. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  Table(Path path, Reporter reporter) {
    this.path = path;
    this.reporter = reporter;
  }

  /** The next row as it was written; null after the last. */
  abstract @Nullable Row read();

  /** Whether the separator also occurs in text, so that a row may have been cut too often. */
  public abstract boolean isCutAtPunctuation();

  public final Path path() {
    return path;
  }

  /** Up to so many of the coming rows, which stay to be read. */
  public final List<Row> peek(int rows) {
    int titles = 0;
    for (Row row; peeked.size() < rows && (row = read()) != null; ) {
      if (row.cells.size() == 1 && !started) {
        if (++titles > MAX_TITLE_LINES) {
          throw new BadInputException(
              path, row.line, "expected columns separated by tabs, commas or semicolons.");
        }
        reporter.warn(path + ", line " + row.line + ": taken as a title and skipped.");
      } else if (!row.cells.isEmpty()) {
        started = true;
        peeked.add(row);
      }
    }
    return peeked.stream().limit(rows).toList();
  }

  /** The next row; null after the last. */
  public final @Nullable Row nextRow() {
    if (peeked.isEmpty() && peek(1).isEmpty()) {
      return null;
    }
    line = peeked.element().line;
    return peeked.remove();
  }

  /** The cells of the next row; null after the last. */
  public final @Nullable List<String> next() {
    Row row = nextRow();
    return row == null ? null : row.cells;
  }

  /** The line on which the last row began. */
  public final long lineNumber() {
    return line;
  }

  /** A fault in the last row. */
  public final BadInputException fault(String reason) {
    return new BadInputException(path, line, reason);
  }
}
