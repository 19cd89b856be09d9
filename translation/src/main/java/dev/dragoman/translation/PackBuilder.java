package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.dictionary.DictionaryFile;
import dev.dragoman.internal.dictionary.DictionarySource;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.fetch.PublicDictionaries;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a pack from any number of sources. The same sources in the same order give the same bytes.
 * A weight says how much a source counts beside the others; 1 is normal. Not thread-safe.
 */
public final class PackBuilder {
  private static final double LIGHTEST = 1e-6;
  private static final double HEAVIEST = 1e6;

  private final LanguagePair pair;
  private final Reporter reporter;
  private final List<Source> sources = new ArrayList<>();

  /** Starts a pack. Files that do not name their languages must be in the order of the pair. */
  public PackBuilder(LanguagePair pair, Reporter reporter) {
    this.pair = pair;
    this.reporter = reporter;
  }

  /** Adds the free dictionaries of the pair, fetching them unless they are in the cache. */
  public PackBuilder addPublicDictionaries(double weight) throws IOException {
    List<DictionaryFile> files =
        PublicDictionaries.fetch(pair, new Fetcher(System.getenv(), reporter), reporter);
    sources.add(new DictionarySource(files, checked(weight)));
    return this;
  }

  /** Adds a FreeDict or other dictd database, EDICT, CC-CEDICT, or a CSV or TSV glossary. */
  public PackBuilder addDictionary(Path file, double weight) {
    sources.add(new DictionarySource(List.of(DictionaryFile.of(file)), checked(weight)));
    return this;
  }

  private static double checked(double weight) {
    if (!(weight >= LIGHTEST && weight <= HEAVIEST)) {
      throw new BadInputException(
          "A source's weight must be from 0.000001 to 1000000, not " + weight + ".");
    }
    return weight;
  }

  /**
   * Reads the sources and writes the pack. A file that is already there stays whole until the new
   * one takes its place.
   *
   * @throws BadInputException if a source is malformed, or none holds a translation
   */
  public PackInfo build(Path file) throws IOException {
    try (Scratch scratch = Scratch.beside(file);
        TableBuilder table = new TableBuilder(scratch.path())) {
      for (Source source : sources) {
        source.read(pair, table, reporter);
      }
      Path written = table.write(pair, reporter);
      PackInfo info;
      try (Pack pack = Pack.open(written)) {
        pack.verify();
        info = pack.info();
      }
      AtomicFile.replace(written, file);
      return info;
    }
  }
}
