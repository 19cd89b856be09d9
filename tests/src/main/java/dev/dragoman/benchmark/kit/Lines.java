package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a file of the public sets whole. */
public final class Lines {
  private Lines() {}

  public static List<String> of(Path path) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextFile file = TextFile.open(path, List.of(), Reporter.SILENT)) {
      for (String line; (line = file.readLine()) != null; ) {
        lines.add(line);
      }
    }
    return lines;
  }
}
