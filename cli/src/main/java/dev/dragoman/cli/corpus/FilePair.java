package dev.dragoman.cli.corpus;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.documents.DocumentText;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Two documents that translate each other, by their paths and by what a corpus calls them. */
record FilePair(Path first, Path second, String firstName, String secondName) {
  /**
   * The documents of two folders whose paths are the same but for the language's code and the
   * ending.
   */
  static List<FilePair> inFolders(Path first, Path second, LanguagePair pair, Reporter reporter)
      throws IOException {
    Map<String, Path> firsts = byKey(first, pair.first(), pair.second());
    Map<String, Path> seconds = byKey(second, pair.second(), pair.first());
    List<FilePair> pairs = new ArrayList<>();
    List<Path> alone = new ArrayList<>();
    firsts.forEach(
        (key, file) -> {
          Path other = seconds.remove(key);
          if (other == null) {
            alone.add(file);
          } else {
            pairs.add(
                new FilePair(
                    file,
                    other,
                    first.relativize(file).toString(),
                    second.relativize(other).toString()));
          }
        });
    alone.addAll(seconds.values());
    if (pairs.isEmpty()) {
      throw new BadInputException(
          first
              + " and "
              + second
              + " have no documents of the same name. List the pairs with --list, or find them with"
              + " 'align articles'.");
    }
    alone.forEach(file -> reporter.warn(file + " has no counterpart of the same name."));
    return pairs;
  }

  private static Map<String, Path> byKey(Path folder, Language own, Language other)
      throws IOException {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).resolveSibling(TextFile.plainName(file)).toString();
        boolean document = DocumentText.hasName(file) || name.endsWith("." + own);
        if (document
            && !name.matches("(?s)(.*[/\\\\])?(\\.|~\\$).*")
            && !code(other, "[._-]").matcher(name).find()) {
          String key = code(own, "(^|[._/-])").matcher(name).replaceAll("");
          // Of one book in several formats, each goes with its own kind.
          String stem = name.endsWith("." + own) ? key : FilenameUtils.removeExtension(key);
          files.put(files.containsKey(stem) ? key : stem, file);
        }
      }
    }
    return files;
  }

  private static Pattern code(Language language, String before) {
    return Pattern.compile("(?i)" + before + language.code() + "([_-][a-z]{2})?(?=[./]|$)");
  }

  /** A table of two paths a row, which may be relative to it. A header may name the languages. */
  static List<FilePair> inList(Path list, LanguagePair pair, Reporter reporter) throws IOException {
    List<FilePair> pairs = new ArrayList<>();
    try (TextFile text = TextFile.open(list, List.of(), reporter)) {
      Rows rows = new Rows(text, "\t;,|", reporter);
      boolean top = true;
      int first = 0;
      for (Table.Row row; (row = rows.nextRow()) != null; top = false) {
        List<Path> files =
            Stream.of(row.cell(first), row.cell(1 - first))
                .map(
                    name ->
                        Files.exists(list.resolveSibling(name))
                            ? list.resolveSibling(name)
                            : Path.of(name))
                .toList();
        List<Path> missing = files.stream().filter(file -> !Files.isRegularFile(file)).toList();
        if (missing.isEmpty()) {
          pairs.add(new FilePair(files.get(0), files.get(1), row.cell(first), row.cell(1 - first)));
        } else if (!top || row.cell(0).contains(".")) {
          throw rows.fault(
              "expected the paths of two files, but there is no file '" + missing.get(0) + "'.");
        } else if (Language.find(row.cell(0)).equals(Optional.of(pair.second()))) {
          first = 1;
        }
      }
    }
    if (pairs.isEmpty()) {
      throw new BadInputException(list + ": there are no pairs of files in this list.");
    }
    return pairs;
  }
}
