package dev.dragoman.cli;

import dev.dragoman.internal.io.AtomicFile;
import java.io.BufferedWriter;
import java.util.zip.GZIPOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.io.Writer;
import static java.nio.charset.StandardCharsets.UTF_8;
/** The option that sends results to a file, which appears only when it is whole. */
final class Output {
  @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write here instead of to standard output; a name ending in .gz is compressed.")
  @Nullable Path file;

  /** Produces text. */
  interface Text {
    void writeTo(Writer out) throws IOException;
  }

  void write(Writer standard, Text text) throws IOException {
    if (file == null) {
      text.writeTo(standard);
    } else {
      write(file, text);
    }
  }

  static void write(Path file, Text text) throws IOException {
    AtomicFile.write(file, bytes -> {
          try (Writer out = new BufferedWriter(new OutputStreamWriter(file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes, UTF_8))) {
            text.writeTo(out);
          }
        });
  }
}
