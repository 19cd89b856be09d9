package dev.dragoman.cli;

import dev.dragoman.analysis.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lets a dash stand for standard input. That is kept in a temporary file, so that any format can be
 * read from it, and read twice.
 */
final class StandardInput implements Closeable {
  /** After these, a dash is standard output. */
  private static final Set<String> OUTPUTS =
      Set.of("-o", "--output", "--sentences", "--rejects", "--report", "--suggest", "--renew");

  private @Nullable Path folder;

  /** The arguments, with the file in the place of the dash. */
  String[] substitute(String[] arguments) throws IOException {
    String[] all = arguments.clone();
    // The words of a query may have a dash among them.
    int firstWord =
        all.length > 0 && all[0].equals("search")
            ? 0
            : all.length > 0 && all[0].equals("concordance") ? 3 : all.length;
    for (int i = 1; i < all.length; i++) {
      if (all[i].equals("-")
          && !OUTPUTS.contains(all[i - 1])
          && (i < firstWord || all[i - 1].equals("--topics"))) {
        if (folder != null) {
          throw new BadInputException("Only one input can be standard input.");
        }
        folder = Files.createTempDirectory("dragoman");
        all[i] = folder.resolve("standard-input").toString();
        Files.copy(System.in, Path.of(all[i]));
      }
    }
    return all;
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder == null ? null : folder.toFile());
  }
}
