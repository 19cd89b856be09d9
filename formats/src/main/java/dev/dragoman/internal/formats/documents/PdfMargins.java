package dev.dragoman.internal.formats.documents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes out of the pages what is not their text: running heads, page numbers and tables of
 * contents.
 */
final class PdfMargins {
  private static final String NUMBER =
      "(?:\\d{1,5}|(?=[ivxlc])c?(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3}))";
  private static final Pattern NUMBERS = Pattern.compile("\\b" + NUMBER + "\\b");
  private static final Pattern PAGE_NUMBER =
      Pattern.compile("[-– ]*" + NUMBER + "( ?/ ?\\d{1,5})?[-– ]*");
  private static final Pattern LEADER = Pattern.compile("(?:[.·…] ?){4}\\s*" + NUMBER + "?$");
  private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?:^|\\s)" + NUMBER + "$");
  private static final int MIN_REPEATS = 3;

  /** Rows at one height are a running head if this share of them repeat, or hold a page number. */
  private static final double MIN_REPEATED_SHARE = 0.6;

  /** A head may have two rows, and so may a foot. */
  private static final int ROWS = 2;

  private PdfMargins() {}

  static void remove(List<List<PdfLine>> pages) {
    for (int row = 0; row < ROWS; row++) {
      removeOuterRows(pages, Comparator.comparingDouble(PdfLine::y), row == 0);
      removeOuterRows(pages, Comparator.comparingDouble(line -> -line.y()), row == 0);
    }
    pages.forEach(PdfMargins::removeContents);
  }

  /** The lines of a page's top or bottom row. */
  private record Row(List<PdfLine> page, List<PdfLine> lines) {
    /** Each end of a head on its own, since the section at one end may be new on every page. */
    Stream<String> shapes() {
      return lines.stream().map(line -> NUMBERS.matcher(line.text()).replaceAll("0")).distinct();
    }

    boolean hasPageNumber() {
      return lines.stream().anyMatch(line -> PAGE_NUMBER.matcher(line.text()).matches());
    }

    /** Text runs on without a gap. */
    boolean standsApart() {
      PdfLine own = lines.get(0);
      return page.stream()
          .filter(line -> !lines.contains(line))
          .allMatch(line -> Math.abs(line.y() - own.y()) > 1.5 * own.size());
    }
  }

  private static void removeOuterRows(
      List<List<PdfLine>> pages, Comparator<PdfLine> outwards, boolean outermost) {
    Map<Integer, List<Row>> byHeight = new TreeMap<>();
    for (List<PdfLine> page : pages) {
      page.stream()
          .min(outwards)
          .ifPresent(
              outer ->
                  byHeight
                      .computeIfAbsent(Math.round(outer.y()), unused -> new ArrayList<>())
                      .add(
                          new Row(
                              page,
                              page.stream()
                                  .filter(line -> Math.abs(line.y() - outer.y()) < outer.size() / 2)
                                  .toList())));
    }
    for (List<Row> rows : byHeight.values()) {
      Map<String, Long> shapes =
          rows.stream()
              .flatMap(Row::shapes)
              .collect(Collectors.groupingBy(shape -> shape, Collectors.counting()));
      long repeated =
          rows.stream()
              .filter(
                  row ->
                      row.hasPageNumber()
                          || row.shapes().anyMatch(shape -> shapes.getOrDefault(shape, 0L) > 1))
              .count();
      // The chapters' headings are at one height too, but on few pages.
      boolean running =
          repeated >= Math.max(MIN_REPEATS, MIN_REPEATED_SHARE * rows.size())
              && rows.size() >= pages.size() / 4;
      for (Row row : rows) {
        if (running
            ? row.page.size() > row.lines.size() || row.hasPageNumber()
            : outermost && row.hasPageNumber() && row.standsApart()) {
          row.page.removeAll(row.lines);
        }
      }
    }
  }

  /** Among lines that lead to a page number with dots, the chapters' own lines have none. */
  private static void removeContents(List<PdfLine> page) {
    int[] leaders =
        IntStream.range(0, page.size())
            .filter(i -> LEADER.matcher(page.get(i).text()).find())
            .toArray();
    if (leaders.length == 0 || (leaders.length < MIN_REPEATS && page.size() > 4 * MIN_REPEATS)) {
      return;
    }
    Set<Integer> numbered =
        page.stream()
            .filter(line -> ENDS_IN_NUMBER.matcher(line.text()).find())
            .map(line -> Math.round(line.y()))
            .collect(Collectors.toSet());
    float top = page.get(leaders[0]).y();
    float bottom = page.get(leaders[leaders.length - 1]).y();
    if (numbered.size() >= leaders.length) {
      page.removeIf(
          line ->
              numbered.contains(Math.round(line.y())) || (line.y() >= top && line.y() <= bottom));
    }
  }
}
