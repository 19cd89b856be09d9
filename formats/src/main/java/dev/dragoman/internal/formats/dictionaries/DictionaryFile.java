package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.dictd.DictdReader;
import dev.dragoman.internal.formats.dictd.StarDictReader;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
      return readChecked(new StarDictReader(path, pair, reporter), pair, entries);
    }
    if (DictdReader.accepts(path)) {
      return read(new DictdReader(path, pair, reporter), pair, entries);
    }
    if (FileKind.ofBytes(path).require(path, "a dictionary", FileKind.XLSX) == FileKind.XLSX) {
      return readChecked(
          new GlossaryReader(Sheet.of(path, pair, reporter), true, pair, reporter), pair, entries);
    }
    try (TextFile file = TextFile.open(path, pair.languages(), reporter)) {
      DictionaryReader published = publishedReader(file, pair);
      if (published != null) {
        return read(published, pair, entries);
      }
      // The plugin reads tables, and has no parser for RDF.
      if (TextFile.plainName(path).matches(".*\\.[ct]sv")) {
        FileKind.of(file).require(path, "a table", FileKind.TBX);
      }
      FileKind kind =
          FileKind.of(file)
              .require(path, "a dictionary", FileKind.TBX, FileKind.RDF_XML, FileKind.TURTLE);
      return readChecked(
          switch (kind) {
            case TBX -> new TbxReader(file, pair, reporter);
            case RDF_XML, TURTLE -> new SkosReader(file, kind == FileKind.RDF_XML, pair, reporter);
            default -> GlossaryReader.of(file, pair, reporter);
          },
          pair,
          entries);
    }
  }

  /** For formats that do not fix their languages. */
  private Credit readChecked(DictionaryReader reader, LanguagePair pair, Entries entries)
      throws IOException {
    LanguageCheck languages = new LanguageCheck(pair, path.toString());
    Credit credit =
        read(
            reader,
            pair,
            (first, second, weight, line) -> {
              languages.add(first, second);
              entries.add(first, second, weight, line);
            });
    languages.check();
    return credit;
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

  private static @Nullable DictionaryReader publishedReader(TextFile file, LanguagePair pair) {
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
    return mostMatch(sample, EdictReader.LINE) ? new EdictReader(file) : null;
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
