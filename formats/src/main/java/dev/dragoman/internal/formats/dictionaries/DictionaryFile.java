package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.LanguageOrder;
import dev.dragoman.internal.formats.dictd.DictdReader;
import dev.dragoman.internal.formats.dictd.StarDictReader;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A dictionary in any format that can be read. */
public record DictionaryFile(Path path) implements Dictionary {
  public static DictionaryFile of(Path path) {
    FileBytes.requireFile(path);
    return new DictionaryFile(path);
  }

  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public Path ownFile() {
    return path;
  }

  @Override
  public Credit read(LanguagePair pair, Entries entries, Reporter reporter) throws IOException {
    if (StarDictReader.accepts(path)) {
      // Its files rarely say which language comes first.
      LanguageOrder order = new LanguageOrder(pair, path.toString());
      Credit credit =
          read(
              new StarDictReader(path, pair, reporter),
              pair,
              (first, second, weight, line) -> {
                order.add(first, second);
                entries.add(first, second, weight, line);
              });
      order.check();
      return credit;
    }
    if (DictdReader.accepts(path)) {
      return read(new DictdReader(path, pair, reporter), pair, entries);
    }
    try (TextFile file = TextFile.open(path, pair.languages(), reporter)) {
      return read(readerOf(file, pair, reporter), pair, entries);
    }
  }

  private Credit read(DictionaryReader reader, LanguagePair pair, Entries entries)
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
    reader.read(reader.languages().equals(pair) ? entries : entries.reversed());
    return new Credit(reader.kind(), reader.licence());
  }

  private static DictionaryReader readerOf(TextFile file, LanguagePair pair, Reporter reporter) {
    if (file.peekText().startsWith(CedictReader.MODULE_START)) {
      return new CedictReader(file);
    }
    if (KaikkiReader.accepts(file)) {
      return new KaikkiReader(file, pair);
    }
    if (JmdictReader.accepts(file)) {
      return new JmdictReader(file, pair);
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
