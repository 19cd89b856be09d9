package dev.dragoman.internal.formats.subtitles;

import java.util.List;
import java.util.stream.Stream;

/** A subtitle as its file has it, with its times in seconds. */
public record Shown(List<String> lines, double start, double end) {
  /** The pattern of a time, as one group. */
  public static final String TIME = "((?:\\d{1,3}:)?\\d{1,2}:\\d{1,2}(?:[,.]\\d{1,3})?)";

  /** Takes times that match {@link #TIME}, and drops empty lines. */
  public static Shown of(Stream<String> lines, String start, String end) {
    return new Shown(
        lines.map(String::strip).filter(line -> !line.isEmpty()).toList(),
        seconds(start),
        seconds(end));
  }

  private static double seconds(String time) {
    return Stream.of(time.replace(',', '.').split(":"))
        .map(Double::parseDouble)
        .reduce(0.0, (sum, part) -> sum * 60 + part);
  }
}
