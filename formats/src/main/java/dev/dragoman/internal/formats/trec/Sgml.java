package dev.dragoman.internal.formats.trec;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.containers.InlineMarkup;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads TREC's loose SGML, in which a field may have no closing tag and text is not escaped. */
public final class Sgml {
  private static final Pattern TAG =
      Pattern.compile("<!--.{0,2000}?-->|</?[a-zA-Z][^<>]{0,500}>", Pattern.DOTALL);

  /** Takes one record, from its opening tag on. */
  public interface Sink {
    void accept(String text, long line) throws IOException;
  }

  private Sgml() {}

  /** Streams the records whose tag matches the expression. */
  public static void read(TextFile file, String tag, Sink sink) throws IOException {
    Pattern edge = Pattern.compile("(?i)<(/?)(?:" + tag + ")(?:\\s[^<>]{0,500})?>");
    StringBuilder text = new StringBuilder();
    long start = 0;
    for (String line; (line = file.readLine()) != null; ) {
      int from = 0;
      for (Matcher found = edge.matcher(line); found.find(); ) {
        if (found.group(1).isEmpty() == (start > 0)) {
          throw file.fault(
              "expected "
                  + (start > 0
                      ? "the end of the record from line " + start
                      : "the start of a record")
                  + ", but found "
                  + found.group()
                  + ".");
        }
        if (start > 0) {
          sink.accept(text.append(line, from, found.start()).toString(), start);
          text.setLength(0);
        }
        start = start > 0 ? 0 : file.lineNumber();
        from = found.start();
      }
      if (start > 0
          && text.append(line, from, line.length()).append('\n').length()
              > TextFile.MAX_LINE_LENGTH) {
        throw file.fault(
            "the record is longer than the limit of " + TextFile.MAX_LINE_LENGTH + " characters.");
      }
    }
    if (start > 0) {
      throw new BadInputException(
          file.path(), start, "this record never ends. The file may be cut short.");
    }
  }

  /**
   * The text from a field's tag to its closing tag, or else to the next tag; "" without the field.
   */
  public static String field(String text, String tag) {
    Matcher open = Pattern.compile("(?i)<(" + tag + ")(?:\\s[^<>]{0,500})?>").matcher(text);
    if (!open.find()) {
      return "";
    }
    Matcher close = Pattern.compile("(?i)</" + Pattern.quote(open.group(1)) + ">").matcher(text);
    Matcher next = TAG.matcher(text);
    return plain(
        text.substring(
            open.end(),
            close.find(open.end())
                ? close.start()
                : next.find(open.end()) ? next.start() : text.length()));
  }

  /** The text with a new paragraph for each tag. */
  public static String plain(String text) {
    return TAG.splitAsStream(text)
        .map(InlineMarkup::plain)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }
}
