package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The administrator's files in a pack folder, read again whenever they change. Thread-safe. */
final class OverrideFiles {
  private static final String KEPT_TERMS = "never-translate.txt";
  private static final long MAX_BYTES = 16 << 20;

  private final Path folder;
  private final Map<List<Object>, Loaded> loaded = new ConcurrentHashMap<>();

  /** The last good content of a file, and what is wrong with the present one, if anything. */
  private record Loaded(FileStamp stamp, Overrides overrides, @Nullable String fault) {}

  private interface FileParser {
    Overrides read() throws IOException;
  }

  OverrideFiles(Path folder) {
    this.folder = folder;
  }

  /**
   * Takes the names of the folder's files. One with a fault is reported, and its last good content
   * stays in force.
   */
  Overrides of(LanguagePair pair, Set<String> names, Consumer<String> warnings) throws IOException {
    Overrides glossary = Overrides.NONE;
    for (LanguagePair columns : List.of(pair.reversed(), pair)) {
      List<Path> files =
          Stream.of(".tsv", ".csv")
              .map(suffix -> columns + ".glossary" + suffix)
              .filter(names::contains)
              .map(folder::resolve)
              .filter(file -> file.toFile().isFile())
              .toList();
      if (files.size() > 1) {
        warnings.accept(
            files.get(1) + " is not used, because " + files.get(0).getFileName() + " is there.");
      }
      glossary =
          files.isEmpty()
              ? glossary
              : get(
                  files.get(0),
                  pair.first(),
                  () -> Overrides.ofGlossary(files.get(0), columns, pair.first()),
                  warnings);
    }
    Path kept = folder.resolve(KEPT_TERMS);
    return new Overrides(
        glossary.rows(),
        names.contains(KEPT_TERMS) && kept.toFile().isFile()
            ? get(kept, pair.first(), () -> Overrides.ofKeptTerms(kept, pair.first()), warnings)
                .kept()
            : Overrides.NONE.kept());
  }

  private Overrides get(Path file, Language from, FileParser parser, Consumer<String> warnings)
      throws IOException {
    FileStamp stamp = FileStamp.of(file);
    Loaded current =
        loaded.compute(
            List.of(file, from),
            (key, old) -> {
              try {
                if (old != null && old.stamp.equals(stamp)) {
                  return old;
                }
                if (stamp.size() > MAX_BYTES) {
                  throw new BadInputException(
                      file
                          + " is larger than the limit of 16 MB. Build it into the pack with"
                          + " --dictionary.");
                }
                return new Loaded(stamp, parser.read(), null);
              } catch (BadInputException | IOException e) {
                return new Loaded(
                    stamp,
                    old == null ? Overrides.NONE : old.overrides,
                    e.getMessage()
                        + (old == null
                            ? " The file is not used."
                            : " Its last good version is used."));
              }
            });
    Optional.ofNullable(current.fault).ifPresent(warnings);
    return current.overrides;
  }
}
