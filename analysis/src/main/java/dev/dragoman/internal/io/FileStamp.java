package dev.dragoman.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * Changes whenever a file does.
 *
 * @param inode the same for as long as the file is written in place; null where there is no such
 *     key
 */
public record FileStamp(@Nullable Object inode, FileTime modified, long size) {
  public static FileStamp of(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return new FileStamp(attributes.fileKey(), attributes.lastModifiedTime(), attributes.size());
  }
}
