package dev.dragoman.internal.formats.documents;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the footnotes of a page, and their marks in its text. */
final class PdfFootnotes {
  static final Pattern START =
      Pattern.compile(
          "^" + PdfLine.RAISED + "?([\\d*†‡]{1,3})(?:" + PdfLine.LOWERED + "|[.)]?\\s)\\s*");
  private static final Pattern RAISED =
      Pattern.compile(" ?" + PdfLine.RAISED + "([^" + PdfLine.LOWERED + "]*)" + PdfLine.LOWERED);
  private static final Pattern GLUED_START =
      Pattern.compile(
          "^((?:"
              + PdfLine.RAISED
              + "?\\d"
              + PdfLine.LOWERED
              + "?){1,3})(\\.(?= ))? ?(?=[\\p{Lu}\\p{Lo}\"„“]|\\p{L}{3})");

  /** Where a mark that is not raised may stand, the surest first. */
  private static final List<String> PLACES =
      List.of(
          "(?<=\\D[.:;!?)»]) %s$",
          "(?<=\\D[.,:;!?)。、])(?<!\\b\\p{Lu}\\.) ?%s(?![\\d\\p{IsLatin}]|[.,-]\\w)",
          "(?<=\\p{L}{3})%s(?=[\\s.,;:]|$)",
          // Not a number that another follows, as in "lines 16 and 17".
          "(?<=\\p{L}) %s(?=[\\s,;:]|\\.?$)(?!(?:,| \\S{1,4}) \\d)");

  private PdfFootnotes() {}

  /**
   * The number of the first line of the footnotes. They are the lines under a size at the page's
   * end: from the first that begins with a mark of the text, or all of them if the last page's note
   * goes on.
   */
  static int find(List<PdfLine> page, float maxSize, boolean goesOn) {
    int first = page.size();
    int small = page.size();
    while (small > 1 && page.get(small - 1).size() < maxSize) {
      raiseGluedMark(page, --small, maxSize);
      Matcher mark = START.matcher(page.get(small).text());
      if (mark.find()) {
        String raised = raised(mark.group(1));
        first = page.stream().anyMatch(line -> line.text().contains(raised)) ? small : first;
      }
    }
    while (goesOn && first > small && !page.get(first - 1).fixedWidth()) {
      first--;
    }
    return first;
  }

  private static String raised(String number) {
    return PdfLine.RAISED + number + PdfLine.LOWERED;
  }

  /** A font without raised digits leaves a mark in the line, glued to its note and to the text. */
  private static void raiseGluedMark(List<PdfLine> page, int note, float maxSize) {
    Matcher glued = GLUED_START.matcher(page.get(note).text());
    if (page.get(note).fixedWidth() || !glued.find()) {
      return;
    }
    String written = glued.group(1);
    String number = written.replaceAll("\\D", "");
    // French notes begin with a number and a stop, whether their marks are raised or not.
    if (glued.group(2) != null
        ? page.stream().anyMatch(line -> line.text().contains(raised(number)))
        : START.matcher(glued.group()).matches()) {
      return;
    }
    // A font may have some raised digits and lack others.
    String digits = number.replaceAll("\\d", PdfLine.RAISED + "?$0" + PdfLine.LOWERED + "?");
    for (String place : PLACES) {
      Pattern mark = Pattern.compile(place.formatted(digits));
      for (int i = 0; i < note; i++) {
        Matcher found = mark.matcher(page.get(i).text());
        if (page.get(i).size() >= maxSize && found.find()) {
          page.set(i, page.get(i).withText(found.replaceFirst(raised(number))));
          page.set(note, page.get(note).withText(glued.replaceFirst(raised(number))));
          return;
        }
      }
    }
    if (page.get(note).text().substring(glued.end(1)).matches("\\p{Lu}\\p{Ll}+ .*")
        || written.indexOf(PdfLine.RAISED) >= 0) {
      page.set(note, page.get(note).withText(glued.replaceFirst(raised(number))));
    }
  }

  /** A raised number that no footnote has is an exponent, unless it follows punctuation. */
  static String withoutMarks(String line, Set<String> marks) {
    return RAISED
        .matcher(line)
        .replaceAll(
            raised ->
                marks.contains(raised.group(1))
                        || (raised.start() > 0
                            && ".,;:!?".indexOf(line.charAt(raised.start() - 1)) >= 0)
                    ? ""
                    : raised
                        .group(1)
                        .chars()
                        .mapToObj(
                            c ->
                                Character.toString(
                                    Character.isDigit(c) ? "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0') : c))
                        .collect(Collectors.joining()))
        .strip();
  }
}
