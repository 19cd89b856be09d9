package dev.dragoman.internal.formats.subtitles;

import dev.dragoman.internal.io.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the dialogue of SubStation Alpha files, SSA and ASS. */
public final class SubStation {
  private static final List<String> USUAL_FIELDS =
      fields("Layer,Start,End,Style,Name,MarginL,MarginR,MarginV,Effect,Text");
  private static final Pattern LINE = Pattern.compile("(?is)\\s*(format|dialogue)\\s*:(.*)");
  private static final Pattern OVERRIDES = Pattern.compile("(?<!\\\\)\\{[^{}]*+}");
  private static final Pattern DRAWING_SCALE = Pattern.compile("\\\\p(\\d)");

  private SubStation() {}

  /** In the order of their times, which a file need not keep. */
  public static List<Shown> read(TextFile file) {
    List<Shown> events = new ArrayList<>();
    List<String> fields = USUAL_FIELDS;
    for (String line; (line = file.readLine()) != null; ) {
      Matcher entry = LINE.matcher(line);
      if (entry.matches() && entry.group(1).equalsIgnoreCase("dialogue")) {
        events.add(event(entry.group(2), fields, file));
      } else if (entry.matches()
          && fields(entry.group(2)).containsAll(List.of("start", "end", "text"))) {
        fields = fields(entry.group(2));
      }
    }
    // A line is repeated on several layers to give it a shadow or an outline.
    return events.stream().distinct().sorted(Comparator.comparingDouble(Shown::start)).toList();
  }

  private static List<String> fields(String format) {
    return Stream.of(format.toLowerCase(Locale.ROOT).split(",")).map(String::strip).toList();
  }

  private static Shown event(String line, List<String> fields, TextFile file) {
    List<String> values = Stream.of(line.split(",", fields.size())).map(String::strip).toList();
    if (values.size() < fields.size()) {
      throw file.fault("expected the fields " + String.join(", ", fields) + ".");
    }
    String start = values.get(fields.indexOf("start"));
    String end = values.get(fields.indexOf("end"));
    if (!start.matches(Shown.TIME) || !end.matches(Shown.TIME)) {
      throw file.fault("expected times, as in 0:01:02.50,0:01:04.00.");
    }
    return Shown.of(words(values.get(fields.indexOf("text"))).lines(), start, end);
  }

  /** The text without the codes in braces, and without the drawings that they switch on. */
  private static String words(String text) {
    StringBuilder words = new StringBuilder();
    boolean drawing = false;
    int from = 0;
    for (Matcher codes = OVERRIDES.matcher(text); codes.find(); from = codes.end()) {
      words.append(drawing ? " " : text.substring(from, codes.start()));
      for (Matcher scale = DRAWING_SCALE.matcher(codes.group()); scale.find(); ) {
        drawing = !scale.group(1).equals("0");
      }
    }
    return words
        .append(drawing ? "" : text.substring(from))
        .toString()
        .replaceAll("\\\\[Nn]", "\n")
        .replace("\\h", " ")
        .replaceAll("\\\\(?=[{}])", "");
  }
}
