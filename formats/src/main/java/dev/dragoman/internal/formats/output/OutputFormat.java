package dev.dragoman.internal.formats.output;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.TextFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats that results are written in. */
public enum OutputFormat {
  BEADS("beads"),
  TSV("tsv|tab"),
  CSV("csv"),
  JSONL("jsonl|ndjson"),
  TMX("tmx"),
  XLIFF("xlf|xliff"),
  TBX("tbx"),
  XLSX("xlsx"),
  HTML("html?"),

  /** Two files, with a sentence a line. */
  MOSES("(?!)");

  /** Endings that promise a format, or a compression, that nothing here writes. */
  private static final Pattern UNWRITTEN =
      Pattern.compile(
          "json|xml|docx?|odt|ods|xls|pdf|rtf|epub|po|mo|parquet|arrow|sdl\\w+|mqxliff|zip|7z|rar|tar|tgz|lz4|lzma|br|sqlite|db");

  private final String endings;

  OutputFormat(String endings) {
    this.endings = endings;
  }

  /**
   * The format that was named, or else that of the file's ending; empty if the ending promises
   * none.
   *
   * @throws BadInputException if it is not among those that are possible
   */
  public static Optional<OutputFormat> choose(
      @Nullable OutputFormat named, @Nullable Path file, Set<OutputFormat> possible) {
    String name = file == null ? "" : TextFile.plainName(file);
    String ending = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    Optional<OutputFormat> format =
        Optional.ofNullable(named)
            .or(() -> Stream.of(values()).filter(each -> ending.matches(each.endings)).findFirst());
    if (format.isPresent()
        ? !possible.contains(format.get())
        : UNWRITTEN.matcher(ending).matches()) {
      throw new BadInputException(
          (named != null ? "--format " + named : file + ": a ." + ending + " file")
              + " cannot be written here. The formats are "
              + possible.stream().sorted().map(String::valueOf).collect(Collectors.joining(", "))
              + "; a name may end in .gz, .bz2, .xz or .zst too.");
    }
    if (format.equals(Optional.of(XLSX))
        && !String.valueOf(file).toLowerCase(Locale.ROOT).endsWith(name)) {
      throw new BadInputException(
          file + ": a workbook is compressed already. End its name in .xlsx.");
    }
    return format;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
