package dev.dragoman.internal.formats.documents;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins lines into paragraphs, also across pages and columns. Footnotes come last, and their marks
 * are dropped.
 */
final class PdfParagraphs {

  private static final Pattern ITEM =
      Pattern.compile("([•◦▪■●○‣∙·*\\uE000-\\uF8FF]|[–—-] |\\(?(\\d{1,2}|[a-z])[.)] ).*");
  private static final Pattern OPEN_ADDRESS =
      Pattern.compile(
          "\\bhttps?:$|(?:https?:|ftp:|www\\.)\\S*(?:[/_=#~-]|(?<![)>])\\.|:)$|\\(https?:\\S*[^)\\s.,;]$");

  /** Print spells out where a link leads, which is no part of the sentence. */
  private static final Pattern LINK_TARGET =
      Pattern.compile(
          "(?<=\\S)[ \n]?[(（](?:https?|ftp|mailto):[^() ]{1,300}+ ?[)）](?: (?=[,.;:)]))?");

  /** Sizes within this share of each other are the same. */
  private static final float SAME_SIZE = 0.06f;

  /** A step of this many times the usual one between lines begins a paragraph. */
  private static final float PARAGRAPH_STEP = 1.22f;

  private static final int MAX_OVERHANG = 6;
  private static final int NEIGHBOURS = 12;

  private final float step;
  private final StringBuilder text = new StringBuilder();
  private @Nullable PdfLine last;
  private float lastRoom;

  private PdfParagraphs(float step) {
    this.step = step;
  }

  /** The text, with a line feed between the lines of a paragraph and two between paragraphs. */
  static String of(List<List<PdfLine>> pages) {
    float size =
        commonest(
            pages.stream()
                .flatMap(List::stream)
                .filter(line -> !line.fixedWidth() && line.text().length() > 30)
                .map(PdfLine::size),
            10);
    float step =
        commonest(
                pages.stream()
                    .flatMap(
                        page ->
                            IntStream.range(1, page.size())
                                .filter(
                                    i ->
                                        isSame(page.get(i).size(), size)
                                            && page.get(i).y() > page.get(i - 1).y()
                                            && page.get(i).text().matches("[\\p{Ll}、-鿿].*"))
                                .mapToObj(
                                    i -> 10 * (page.get(i).y() - page.get(i - 1).y()) / size)),
                12)
            / 10;
    PdfParagraphs body = new PdfParagraphs(step);
    PdfParagraphs notes = new PdfParagraphs(step);
    for (List<PdfLine> page : pages) {
      int firstNote = PdfFootnotes.find(page, size * (1 - SAME_SIZE), notes.isOpen());
      Set<String> marks = new HashSet<>();
      page.subList(firstNote, page.size())
          .forEach(
              line ->
                  PdfFootnotes.START
                      .matcher(line.text())
                      .results()
                      .forEach(mark -> marks.add(mark.group(1))));
      for (int i = 0; i < page.size(); i++) {
        Matcher mark = PdfFootnotes.START.matcher(page.get(i).text());
        boolean startsNote =
            i >= firstNote
                && mark.find()
                && (mark.group().indexOf(PdfLine.RAISED) >= 0 || !notes.isOpen());
        String line = startsNote ? page.get(i).text().substring(mark.end()) : page.get(i).text();
        (i < firstNote ? body : notes)
            .add(
                page.get(i).withText(PdfFootnotes.withoutMarks(line, marks)),
                roomAfter(page, i),
                startsNote,
                i == 0);
      }
    }
    return LINK_TARGET.matcher(body.text + "\n\n" + notes.text).replaceAll("");
  }

  private static float commonest(Stream<Float> values, float otherwise) {
    return values
        .collect(
            Collectors.groupingBy(
                value -> Math.round(4 * value) / 4f, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(otherwise);
  }

  private static boolean isSame(float size, float other) {
    return Math.abs(size - other) <= SAME_SIZE * other;
  }

  /**
   * How far the line ends before the right edge of its column. The longest line may stick out
   * beyond that.
   */
  private static float roomAfter(List<PdfLine> page, int number) {
    PdfLine line = page.get(number);
    double[] rooms =
        page
            .subList(Math.max(0, number - NEIGHBOURS), Math.min(page.size(), number + NEIGHBOURS))
            .stream()
            .filter(
                other -> other.left() < line.right() && (other.equals(line) || !other.fixedWidth()))
            .mapToDouble(other -> other.right() - line.right())
            .sorted()
            .toArray();
    for (int i = rooms.length - 1;
        i > 0 && rooms[i] > rooms[rooms.length - 1] - MAX_OVERHANG * line.size();
        i--) {
      if (rooms[i] - rooms[i - 1] < 0.5) {
        return (float) rooms[i];
      }
    }
    return rooms.length == 0 ? 0 : (float) rooms[rooms.length - 1];
  }

  private boolean isOpen() {
    return last != null
        && !Hyphens.endsSentence(last.text().replaceFirst("(?<=.)\\)$", ""))
        && lastRoom < 2 * last.size();
  }

  private void add(PdfLine line, float room, boolean apart, boolean newPage) {
    if (line.text().isEmpty()) {
      return;
    }
    if (last != null) {
      text.append(
          apart || !goesOn(last, line, newPage) ? "\n\n" : breaksAddress(last, line) ? "" : "\n");
    }
    text.append(line.text());
    last = line;
    lastRoom = room;
  }

  /** Addresses and file names are broken at their marks, without a hyphen. */
  private static boolean breaksAddress(PdfLine before, PdfLine line) {
    if (before.text().matches(".*[\\d)\"”“»]-")
        && !Hyphens.isConjunction(line.text().split(" ", 2)[0])) {
      return true;
    }
    boolean fileName =
        before
                .text()
                .matches(before.endsInCode() ? ".*\\S[/._-]" : ".*([/@]\\S*[/.]|\\w\\.\\w{2,}\\.)")
            && line.text().matches("[\\p{Ll}\\d.{].*");
    return (fileName || OPEN_ADDRESS.matcher(before.text()).find())
        && !line.text().matches("\\p{Lu}\\p{Ll}* .*");
  }

  private boolean goesOn(PdfLine before, PdfLine line, boolean newPage) {
    float drop = newPage ? -line.size() : line.y() - before.y();
    boolean open = !Hyphens.endsSentence(before.text());
    float firstWord =
        (line.right() - line.left())
            * (line.text().split("[ 、-鿿]", 2)[0].length() + 2)
            / line.text().length();
    boolean full = lastRoom < firstWord + before.size();
    // A line of a paragraph may happen to be all in the font of code.
    boolean code =
        (before.fixedWidth() && (line.fixedWidth() || !full))
            || (line.fixedWidth() && !(full && open));
    boolean sameStyle =
        (isSame(line.size(), before.size()) || line.fixedWidth() != before.fixedWidth())
            && (before.bold() == line.bold() || (full && open));
    if (code
        || !sameStyle
        || (!newPage && Math.abs(line.cell() - before.cell()) > 1)
        || drop > PARAGRAPH_STEP * step * Math.max(line.size(), before.size())
        || Math.abs(drop) < line.size() / 2) {
      return false;
    } else if (ITEM.matcher(line.text()).matches()) {
      return full
          && open
          && Character.isLetterOrDigit(line.text().charAt(0))
          && Math.abs(line.left() - before.left()) < 1
          && !ITEM.matcher(before.text()).matches();
    }
    boolean small = Character.isLowerCase(line.text().charAt(0));
    boolean indented =
        drop > 0
            && line.left() > before.left() + line.size() / 2
            && !open
            && !ITEM.matcher(before.text()).matches();
    return (open && small)
        || (drop > 0 && before.text().matches(".*[^\\s-]-"))
        || (full && !indented);
  }
}
