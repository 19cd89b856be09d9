package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.containers.InlineMarkup;
import dev.dragoman.internal.formats.subtitles.Shown;
import dev.dragoman.internal.formats.subtitles.SubStation;
import dev.dragoman.internal.io.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads SubRip, WebVTT and SubStation Alpha. */
final class Subtitles {
  private static final Pattern TIMES =
      Pattern.compile(Shown.TIME + "\\s*-->\\s*" + Shown.TIME + "(\\s.*)?");
  private static final Pattern MARKUP =
      Pattern.compile(
          "<r[tp]>.{0,200}?(?:</r[tp]>|(?=</ruby>))|</?(?:[a-zA-Z]|\\d+:)[^<>]{0,200}>|\\{\\\\[^{}]{0,200}}");
  private static final Pattern NEW_SPEAKER = Pattern.compile("(?m)^[-–—] ?(?=\\D)");

  private static final double MIN_ROLLING_SHARE = 0.25;
  private static final double MAX_ROLLING_PAUSE = 1;
  private static final int MAX_ROLLING_LINES = 5;

  private Subtitles() {}

  static DocumentText read(TextFile file) {
    List<Cue> cues = new ArrayList<>();
    withoutRepeats(FileKind.of(file) == FileKind.SUBSTATION ? SubStation.read(file) : shown(file))
        .forEach(cue -> add(String.join("\n", cue.lines()), cue.start(), cue.end(), cues));
    if (cues.isEmpty()) {
      throw new BadInputException(file.path() + ": there are no subtitles in this file.");
    }
    StringBuilder text = new StringBuilder();
    cues.forEach(
        cue -> text.append(cue.text()).append(Hyphens.endsSentence(cue.text()) ? "\n\n" : "\n"));
    return new DocumentText("", "", text.toString().strip(), "", Map.of(), cues);
  }

  private static List<Shown> shown(TextFile file) {
    List<Shown> cues = new ArrayList<>();
    List<String> lines = file.readAll().lines().toList();
    boolean web =
        lines.stream()
            .filter(line -> !line.isBlank())
            .limit(1)
            .anyMatch(line -> line.startsWith("WEBVTT"));
    for (int i = 0; i < lines.size(); i++) {
      Matcher times = TIMES.matcher(lines.get(i).strip());
      if (times.matches()) {
        int end = i + 1;
        while (end < lines.size() && !endsCue(lines, end, web)) {
          end++;
        }
        cues.add(
            Shown.of(
                lines.subList(i + 1, end).stream().map(line -> MARKUP.matcher(line).replaceAll("")),
                times.group(1),
                times.group(2)));
      } else if (lines.get(i).matches("\\s*\\d.*-->.*")) {
        throw new BadInputException(
            file.path(), i + 1L, "expected times, as in 00:01:02,500 --> 00:01:04,000.");
      }
    }
    return cues;
  }

  /**
   * A cue lasts until the next one, whatever empty lines it has. WebVTT also has notes, and names
   * for cues.
   */
  private static boolean endsCue(List<String> lines, int at, boolean web) {
    String line = lines.get(at).strip();
    if (hasTimes(lines, at)) {
      return true;
    } else if (web) {
      return lines.get(at - 1).isEmpty()
          && !line.isEmpty()
          && (line.matches("(NOTE|STYLE|REGION)\\b.*") || hasTimes(lines, at + 1));
    }
    int next = at + 1;
    while (line.matches("\\d+") && next < lines.size() && lines.get(next).isBlank()) {
      next++;
    }
    // A number before an empty line is the cue's own text, unless an empty line is before it too.
    return line.matches("\\d+")
        && hasTimes(lines, next)
        && (next == at + 1 || lines.get(at - 1).isBlank());
  }

  private static boolean hasTimes(List<String> lines, int at) {
    return at < lines.size() && TIMES.matcher(lines.get(at).strip()).matches();
  }

  /**
   * Rolling captions begin with the last lines of the cue before. In other files, a repeat is said
   * twice.
   */
  private static List<Shown> withoutRepeats(List<Shown> cues) {
    int[] repeated = new int[cues.size()];
    int rolling = 0;
    for (int i = 1; i < repeated.length; i++) {
      List<String> before = cues.get(i - 1).lines();
      List<String> lines = cues.get(i).lines();
      int count =
          cues.get(i).start() - cues.get(i - 1).end() > MAX_ROLLING_PAUSE
              ? 0
              : Math.min(MAX_ROLLING_LINES, Math.min(before.size(), lines.size()));
      while (count > 0
          && !before
              .subList(before.size() - count, before.size())
              .equals(lines.subList(0, count))) {
        count--;
      }
      repeated[i] = count;
      rolling += count > 0 && !before.equals(lines) ? 1 : 0;
    }
    return rolling == 0 || rolling < MIN_ROLLING_SHARE * cues.size()
        ? cues
        : IntStream.range(0, repeated.length)
            .mapToObj(
                i ->
                    new Shown(
                        cues.get(i).lines().subList(repeated[i], cues.get(i).lines().size()),
                        cues.get(i).start(),
                        cues.get(i).end()))
            .toList();
  }

  private static void add(String written, double start, double end, List<Cue> cues) {
    List<String> speeches =
        NEW_SPEAKER
            .splitAsStream(written)
            .map(speech -> InlineMarkup.plain(speech.replaceAll("(?<=[、-鿿])\n(?=[、-鿿])", "")))
            .filter(speech -> !speech.isEmpty())
            .toList();
    double each = Math.max(0, end - start) / speeches.size();
    for (int i = 0; i < speeches.size(); i++) {
      cues.add(new Cue(speeches.get(i), start + i * each, start + (i + 1) * each));
    }
  }
}
