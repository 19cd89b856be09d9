package dev.dragoman.internal.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.io.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorOutputStream;
import org.apache.commons.io.FilenameUtils;

/** Writes a file that appears only when it is whole, compressed as its name says. */
public final class OutputFile {
  private OutputFile() {}

  /** Produces text. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  public static void writeText(Path file, Text text) throws IOException {
    writeBytes(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          text.writeTo(out);
          out.flush();
        });
  }

  public static void writeBytes(Path file, AtomicFile.Content content) throws IOException {
    AtomicFile.write(
        file,
        plain -> {
          try (OutputStream out = compressed(file, plain)) {
            content.writeTo(out);
          }
        });
  }

  private static OutputStream compressed(Path file, OutputStream out) throws IOException {
    return switch (FilenameUtils.getExtension(String.valueOf(file.getFileName()))
        .toLowerCase(Locale.ROOT)) {
      case "gz" -> new GZIPOutputStream(out, 1 << 16);
      case "bz2" -> new BZip2CompressorOutputStream(out);
      case "xz" -> new XZCompressorOutputStream(out);
      case "zst" -> new ZstdCompressorOutputStream(out);
      default -> out;
    };
  }
}
