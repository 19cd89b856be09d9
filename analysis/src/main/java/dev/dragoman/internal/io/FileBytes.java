package dev.dragoman.internal.io;

import dev.dragoman.analysis.BadInputException;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Opens a user's file as bytes. */
public final class FileBytes {
  /** The signatures of others, such as zlib's, are so short that a text may begin with one. */
  private static final Set<String> COMPRESSIONS =
      Set.of(
          CompressorStreamFactory.GZIP,
          CompressorStreamFactory.BZIP2,
          CompressorStreamFactory.XZ,
          CompressorStreamFactory.ZSTANDARD);

  private FileBytes() {}

  /** The file's bytes, with gzip, bzip2, xz or zstd compression undone. */
  public static InputStream open(Path path) throws IOException {
    requireFile(path);
    // Not Files.newInputStream, whose available() fails on a pipe.
    InputStream raw = new BufferedInputStream(new FileInputStream(path.toFile()), 1 << 16);
    try {
      String format = compressionOf(raw);
      return COMPRESSIONS.contains(format)
          ? new BufferedInputStream(
              new CompressorStreamFactory(true).createCompressorInputStream(format, raw), 1 << 16)
          : raw;
    } catch (IOException e) {
      raw.close();
      throw unreadable(path, e);
    }
  }

  /** Refuses a path that is missing, unreadable or a folder. */
  public static void requireFile(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + ": this is a folder; a file is needed.");
    }
    if (!Files.isReadable(path)) {
      throw new BadInputException(
          path + (Files.exists(path) ? ": no permission to read it." : ": no such file."));
    }
  }

  static BadInputException unreadable(Path path, IOException cause) {
    return new BadInputException(
        path
            + ": the file is damaged or cut short ("
            + Objects.requireNonNullElse(cause.getMessage(), "it ends early")
            + ").",
        cause);
  }

  private static String compressionOf(InputStream raw) {
    try {
      return CompressorStreamFactory.detect(raw);
    } catch (CompressorException none) {
      return "";
    }
  }
}
