package dev.dragoman.internal.free;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.fetch.Download;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.dictionaries.ApertiumFile;
import dev.dragoman.internal.formats.dictionaries.DictionaryFile;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A dictionary that can be fetched.
 *
 * @param size the bytes of its package, which stand for how much it knows
 */
record FreeDictionary(LanguagePair pair, String name, Format format, long size, Download download) {
  /** How its files are read. */
  enum Format {
    ANY,
    APERTIUM,
    HANJA,
    NAMES
  }

  /** What a name counts: most are rare, and some are spelled like words. */
  private static final float NAME = 0.2f;

  private static final Pattern FOREIGN_NAME = Pattern.compile("[\\p{IsKatakana}ー・]+");

  String advice() {
    String what =
        download.publisher() == null
            ? "the Debian package " + download.id()
            : download.publisher().toString();
    return format != Format.ANY
        ? ""
        : " Get "
            + what
            + (download.publishedName().isEmpty()
                ? ", unpack it, and pass its .index file"
                : " and pass it")
            + " with --dictionary.";
  }

  /** The dictionary, once its files are in the cache. */
  Dictionary fetch(Fetcher fetcher) throws IOException {
    Path folder = fetcher.fetch(download);
    Path file;
    try (Stream<Path> files = Files.list(folder)) {
      // Of a dictd database's two files, the index sorts last.
      file =
          files
              .max(Comparator.naturalOrder())
              .orElseThrow(
                  () -> new BadInputException(folder + " is empty. Delete it and try again."));
    }

    return new Dictionary() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Credit read(LanguagePair wanted, Entries entries, Reporter reporter)
          throws IOException {
        Credit own = readFile(file, wanted.equals(pair) ? entries : entries.reversed());
        return new Credit(
            own.kind(), Licences.firstOf(fetcher.lock().licenceOf(download.id()), own.licence()));
      }
    };
  }

  private Dictionary.Credit readFile(Path file, Entries entries) throws IOException {
    return switch (format) {
      case ANY -> new DictionaryFile(file).read(pair, entries, Reporter.SILENT);
      case HANJA -> readHanja(file, entries);
      // Japanese names have many readings each, and Kuromoji knows the usual ones.
      case NAMES ->
          new DictionaryFile(file)
              .read(
                  pair,
                  (name, latin, weight, line) -> {
                    if (FOREIGN_NAME.matcher(name).matches()) {
                      entries.add(name, latin, NAME * weight, line);
                    }
                  },
                  Reporter.SILENT);
      case APERTIUM -> {
        boolean forward =
            Language.find(String.valueOf(file.getFileName()).split("-")[0])
                .equals(Optional.of(pair.first()));
        ApertiumFile.read(file, forward ? entries : entries.reversed());
        yield new Dictionary.Credit("Apertium", Licences.NOT_STATED);
      }
    };
  }

  /** Lines of a Korean word, the Chinese characters that it stands for, and a note. */
  private static Dictionary.Credit readHanja(Path path, Entries entries) throws IOException {
    try (TextFile file = TextFile.open(path, List.of(), Reporter.SILENT)) {
      String licence = Licences.inComments(file);
      String previous = "";
      int rank = 0;
      for (String line; (line = file.readLine()) != null; ) {
        String[] cells = line.split(":");
        // One syllable stands for dozens of characters.
        if (!line.startsWith("#") && cells.length > 1 && cells[0].length() > 1) {
          rank = cells[0].equals(previous) ? rank + 1 : 1;
          previous = cells[0];
          entries.add(cells[0], cells[1], 1f / (rank * rank), file.lineNumber());
        }
      }
      return new Dictionary.Credit("hanja table", licence);
    }
  }
}
