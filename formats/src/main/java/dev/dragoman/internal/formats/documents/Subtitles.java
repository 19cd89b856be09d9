package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.containers.InlineMarkup;
import dev.dragoman.internal.io.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads SubRip and WebVTT. */
final class Subtitles {
  private static final String TIME = "((?:\\d{1,3}:)?\\d{1,2}:\\d{1,2}(?:[,.]\\d{1,3})?)";
  private static final Pattern TIMES = Pattern.compile(TIME + "\\s*-->\\s*" + TIME + "(\\s.*)?");
  private static final Pattern MARKUP =
      Pattern.compile("<rt>.{0,200}?</rt>|</?(?:[a-zA-Z]|\\d+:)[^<>]{0,200}>|\\{\\\\[^{}]{0,200}}");
  private static final Pattern NEW_SPEAKER = Pattern.compile("(?m)^[-–—] ?(?=\\D)");

  private Subtitles() {}

  static DocumentText read(TextFile file) {
    List<Cue> cues = new ArrayList<>();
    List<String> lines = file.readAll().lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher times = TIMES.matcher(lines.get(i));
      if (times.matches()) {
        int end = i + 1;
        while (end < lines.size() && !lines.get(end).isEmpty() && !beginsCue(lines, end)) {
          end++;
        }
        add(
            String.join("\n", lines.subList(i + 1, end)),
            seconds(times.group(1)),
            seconds(times.group(2)),
            cues);
      } else if (lines.get(i).matches("\\d.*-->.*")) {
        throw new BadInputException(
            file.path(), i + 1L, "expected times, as in 00:01:02,500 --> 00:01:04,000.");
      }
    }
    if (cues.isEmpty()) {
      throw new BadInputException(file.path() + ": there are no subtitles in this file.");
    }
    StringBuilder text = new StringBuilder();
    cues.forEach(
        cue -> text.append(cue.text()).append(Hyphens.endsSentence(cue.text()) ? "\n\n" : "\n"));
    return new DocumentText("", "", text.toString().strip(), "", Map.of(), cues);
  }

  /** Some files have no empty line between subtitles. */
  private static boolean beginsCue(List<String> lines, int at) {
    int times = lines.get(at).matches("\\d+") ? at + 1 : at;
    return times < lines.size() && TIMES.matcher(lines.get(times)).matches();
  }

  private static void add(String written, double start, double end, List<Cue> cues) {
    List<String> speeches =
        NEW_SPEAKER
            .splitAsStream(MARKUP.matcher(written).replaceAll(""))
            .map(speech -> InlineMarkup.plain(speech.replaceAll("(?<=[、-鿿])\n(?=[、-鿿])", "")))
            .filter(speech -> !speech.isEmpty())
            .toList();
    double each = Math.max(0, end - start) / speeches.size();
    for (int i = 0; i < speeches.size(); i++) {
      cues.add(new Cue(speeches.get(i), start + i * each, start + (i + 1) * each));
    }
  }

  private static double seconds(String time) {
    List<String> parts = List.of(time.replace(',', '.').split(":"));
    return parts.stream().map(Double::parseDouble).reduce(0.0, (sum, part) -> sum * 60 + part);
  }
}
