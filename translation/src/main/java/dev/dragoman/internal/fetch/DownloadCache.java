package dev.dragoman.internal.fetch;

import dev.dragoman.analysis.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * The folder of what has been fetched.
 *
 * @param named where the user has it
 * @param writable the same, or a temporary folder if that one cannot be written to
 */
record DownloadCache(Path named, Path writable) {
  private static @Nullable Path temporary;

  static DownloadCache of(Map<String, String> environment, Reporter reporter) throws IOException {
    Path named = Fetcher.cacheFolder(environment);
    try {
      // Files.isWritable says yes to root on a read-only mount.
      Files.delete(Files.createTempFile(Files.createDirectories(named), ".probe", ""));
      return new DownloadCache(named, named);
    } catch (IOException readOnly) {
      return new DownloadCache(named, temporary(named, reporter));
    }
  }

  private static synchronized Path temporary(Path named, Reporter reporter) throws IOException {
    if (temporary == null) {
      Path folder = Files.createTempDirectory("dragoman-cache");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder.toFile())));
      reporter.status(
          named
              + " cannot be written to, so downloads are not kept. To keep them, name another"
              + " folder in DRAGOMAN_CACHE.");
      temporary = folder;
    }
    return temporary;
  }

  /** Where a file or folder of this name is, or else where it is to be made. */
  Path resolve(String name) {
    return Files.exists(named.resolve(name)) ? named.resolve(name) : writable.resolve(name);
  }
}
