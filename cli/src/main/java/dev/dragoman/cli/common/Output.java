package dev.dragoman.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.io.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sends results to a file, which appears only when it is whole. */
public final class Output {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here instead of to standard output; a name ending in .gz is compressed.")
  public @Nullable Path file;

  /** Produces text. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  public static Text lines(Stream<String> lines) {
    return out -> {
      for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
        out.write(each.next() + "\n");
      }
    };
  }

  public void write(Writer standard, Text text) throws IOException {
    if (file == null) {
      text.writeTo(standard);
    } else {
      write(file, text);
    }
  }

  public static void write(Path file, Text text) throws IOException {
    AtomicFile.write(
        file,
        bytes -> {
          try (Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(
                      file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes,
                      UTF_8))) {
            text.writeTo(out);
          }
        });
  }
}
