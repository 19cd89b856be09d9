package dev.dragoman.internal.io;

import dev.dragoman.analysis.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.IOUtils;

/**
 * A hidden working folder beside a result, so that the result can be renamed into place. Closing
 * removes it; one that a killed process left is removed by the next job for the same result.
 */
public final class Scratch implements Closeable {
  private static final Pattern NO_ROOM =
      Pattern.compile("No space left on device|Dis[ck] quota exceeded|File too large");

  private final Path path;

  private Scratch(Path path) {
    this.path = path;
  }

  public static Scratch beside(Path result) throws IOException {
    Path folder = Objects.requireNonNull(result.toAbsolutePath().getParent());
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(folder + ": this is a file; a folder is needed.");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String prefix = "." + result.getFileName() + ".work-";
    removeAbandoned(folder, prefix);
    return new Scratch(
        Files.createTempDirectory(folder, prefix + ProcessHandle.current().pid() + "-"));
  }

  private static void removeAbandoned(Path folder, String prefix) throws IOException {
    Pattern owned = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,10})-\\d+");
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        Matcher name = owned.matcher(String.valueOf(entry.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          IOUtils.rm(entry);
        }
      }
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    IOUtils.rm(path);
  }

  /**
   * The system reports a full disk without saying which. Other failures are returned as they are.
   */
  public static IOException naming(Path path, IOException failure) {
    if (failure instanceof FileSystemException
        || !NO_ROOM.matcher(String.valueOf(failure.getMessage())).matches()) {
      return failure;
    }
    IOException named = new FileSystemException(path.toString(), null, failure.getMessage());
    named.initCause(failure);
    return named;
  }
}
