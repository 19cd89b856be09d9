package dev.dragoman.internal.dictionary;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.readers.CedictReader;
import dev.dragoman.internal.readers.DictdReader;
import dev.dragoman.internal.readers.DictionaryReader;
import dev.dragoman.internal.readers.EdictReader;
import dev.dragoman.internal.readers.Entries;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A dictionary in any format that can be read.
 *
 * @param path its file
 * @param name what the pack calls it
 * @param licence the terms it came under
 */
public record DictionaryFile(Path path, String name, String licence) {
  /** What a pack records for a file whose terms are not known. */
  public static final String NO_LICENCE = "not stated";

  /** A user's own file. */
  public static DictionaryFile of(Path path) {
    TextFile.requireFile(path);
    return new DictionaryFile(path, String.valueOf(path.getFileName()), NO_LICENCE);
  }

  boolean isPublic() {
    return !licence.equals(NO_LICENCE);
  }

  /** Reads the entries in the order of the pair, and returns the name of the format. */
  public String read(LanguagePair pair, Entries entries, Reporter reporter) throws IOException {
    if (DictdReader.accepts(path)) {
      return read(new DictdReader(path, pair, reporter), pair, entries);
    }
    try (TextFile file = TextFile.open(path, pair.languages(), reporter)) {
      return read(readerOf(file, pair, reporter), pair, entries);
    }
  }

  private String read(DictionaryReader reader, LanguagePair pair, Entries entries)
      throws IOException {
    if (!reader.languages().sameLanguages(pair)) {
      throw new BadInputException(
          path
              + ": this is a "
              + reader.languages()
              + " dictionary, but the pack is "
              + pair
              + ".");
    }
    reader.read(
        reader.languages().equals(pair)
            ? entries
            : (second, first, weight, line) -> entries.add(first, second, weight, line));
    return reader.kind();
  }

  private static DictionaryReader readerOf(TextFile file, LanguagePair pair, Reporter reporter) {
    if (file.peekText().startsWith(CedictReader.MODULE_START)) {
      return new CedictReader(file);
    }
    List<String> sample =
        file.peek(100).stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    if (mostMatch(sample, CedictReader.LINE)) {
      return new CedictReader(file);
    }
    return mostMatch(sample, EdictReader.LINE)
        ? new EdictReader(file)
        : new GlossaryReader(file, pair, reporter);
  }

  private static boolean mostMatch(List<String> lines, Pattern entry) {
    long matching =
        lines.stream()
            .filter(
                line -> line.endsWith("/") && !line.contains("\t") && entry.matcher(line).matches())
            .count();
    return matching > 0 && 2 * matching >= lines.size();
  }
}
