package dev.dragoman.cli.common;

import dev.dragoman.internal.formats.output.OutputFile;
import dev.dragoman.internal.formats.output.OutputFormat;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sends results to a file, which appears only when it is whole. */
public final class Output {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write here instead of to standard output. A name that ends in .gz, .bz2, .xz or .zst is"
              + " compressed.")
  @Nullable Path named;

  /** The file; null for standard output. */
  public @Nullable Path file() {
    return named == null || isStandard(named) ? null : named;
  }

  public static boolean isStandard(Path file) {
    return file.toString().equals("-");
  }

  public static OutputFile.Text lines(Stream<String> lines) {
    return out -> {
      for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
        out.write(each.next() + "\n");
      }
    };
  }

  /** Refuses a name that promises another format than lines of text. */
  public void requirePlain() {
    OutputFormat.choose(null, file(), Set.of(OutputFormat.TSV));
  }

  /** Writes lines of text. */
  public void write(Writer standard, OutputFile.Text text) throws IOException {
    requirePlain();
    write(named, standard, text);
  }

  /** Writes to the file, or to standard output if it is null or a dash. */
  public static void write(@Nullable Path file, Writer standard, OutputFile.Text text)
      throws IOException {
    if (file == null || isStandard(file)) {
      text.writeTo(standard);
    } else {
      OutputFile.writeText(file, text);
    }
  }
}
