package dev.dragoman.internal.io;

import dev.dragoman.analysis.Reporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the lines of a file that were passed over, by reason, so that no skip is silent. */
public final class Skipped {
  private static final int LINES_NAMED = 5;

  private final Path file;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, List<String>> firstLines = new HashMap<>();

  public Skipped(Path file) {
    this.file = file;
  }

  /** Notes a line; the reason completes "skipped 3 …", as in "with an empty side". */
  public void add(String reason, long line) {
    if (counts.merge(reason, 1L, Long::sum) <= LINES_NAMED) {
      firstLines.computeIfAbsent(reason, unused -> new ArrayList<>()).add(Long.toString(line));
    }
  }

  /** Gives one warning a reason. */
  public void report(Reporter reporter) {
    counts.forEach(
        (reason, count) ->
            reporter.warn(
                file
                    + ": skipped "
                    + count
                    + " "
                    + reason
                    + (count == 1 ? " (line " : " (lines ")
                    + String.join(", ", firstLines.getOrDefault(reason, List.of()))
                    + (count > LINES_NAMED ? ", ...)." : ").")));
  }
}
