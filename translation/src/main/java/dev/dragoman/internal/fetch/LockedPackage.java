package dev.dragoman.internal.fetch;

import dev.dragoman.internal.io.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One line of the {@link SourceLock}.
 *
 * @param path its file, below the address of a mirror of the repository
 * @param size the bytes of that file
 * @param licence the terms of the data that is taken from it
 */
public record LockedPackage(
    String name,
    Repository repository,
    String version,
    String path,
    long size,
    String sha256,
    String licence) {
  private static final int DIGITS_IN_NAMES = 12;

  /** A name for its files that no other version has. */
  String fileName() {
    return Download.folderName(name) + "-" + sha256.substring(0, DIGITS_IN_NAMES);
  }

  boolean isIn(Path file) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == size
        && Digests.sha256(file).equals(sha256);
  }
}
