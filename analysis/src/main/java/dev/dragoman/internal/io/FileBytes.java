package dev.dragoman.internal.io;

import dev.dragoman.analysis.BadInputException;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Opens a user's file as bytes. */
public final class FileBytes {
  private FileBytes() {}

  /** The file's bytes, with gzip, bzip2, xz or zstd compression undone. */
  public static InputStream open(Path path) throws IOException {
    requireFile(path);
    // Not Files.newInputStream, whose available() fails on a pipe.
    InputStream raw = new BufferedInputStream(new FileInputStream(path.toFile()), 1 << 16);
    try {
      raw.mark(6);
      String magic = HexFormat.of().formatHex(raw.readNBytes(6));
      raw.reset();
      if (magic.startsWith("1f8b")) {
        return new BufferedInputStream(new GZIPInputStream(raw, 1 << 16), 1 << 16);
      }
      if (magic.startsWith("28b52ffd")) {
        return new BufferedInputStream(new ZstdInput(raw), 1 << 16);
      }
      boolean packed = magic.matches("425a683[1-9]3141|fd377a585a00");
      return packed ? new BufferedInputStream(Decompressor.open(raw), 1 << 16) : raw;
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

  /** Keeps Commons Compress from being loaded until a file needs it. */
  private static final class Decompressor {
    static InputStream open(InputStream compressed) throws IOException {
      return new CompressorStreamFactory(true).createCompressorInputStream(compressed);
    }
  }

  /** Reports damage as the other decompressors do. */
  private static final class ZstdInput extends FilterInputStream {
    ZstdInput(InputStream compressed) {
      super(new ZstdInputStream(compressed));
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        return super.read(bytes, offset, length);
      } catch (MalformedInputException
          | IllegalArgumentException
          | IllegalStateException
          | IndexOutOfBoundsException e) {
        throw new IOException(
            "zstd: "
                + e.getMessage()
                + "; a file that was packed with --long or --ultra must be unpacked first",
            e);
      }
    }
  }
}
