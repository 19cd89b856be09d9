package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.store.TranslationTable;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A folder of packs, each named for its pair, as in {@code en-de.pack}. A pack is verified and
 * mapped once and then shared. When its file is replaced, the next lease gets the new one, and the
 * old mapping goes with its last lease. Thread-safe.
 */
public final class PackFolder implements Closeable {
  private static final String SUFFIX = ".pack";
  private static final System.Logger LOG = System.getLogger(PackFolder.class.getName());

  private final Path folder;
  private final OverrideFiles overrides;
  private final ConcurrentHashMap<Path, Loaded> loaded = new ConcurrentHashMap<>();

  /** The last good pack at a path, and why the file that is there now was refused, if it was. */
  private record Loaded(Object stamp, @Nullable Pack pack, @Nullable BadInputException refusal) {}

  public PackFolder(Path folder) {
    this.folder = folder;
    this.overrides = new OverrideFiles(folder);
  }

  public Path path() {
    return folder;
  }

  /** The pair's file: the one that exists, whichever language it names first, or else a new one. */
  public Path fileOf(LanguagePair pair) {
    Path file = folder.resolve(pair + SUFFIX);
    Path reversed = folder.resolve(pair.reversed() + SUFFIX);
    return !Files.exists(file) && Files.exists(reversed) ? reversed : file;
  }

  /**
   * The pair's file.
   *
   * @throws BadInputException if there is none
   */
  public Path requireFile(LanguagePair pair) {
    if (!has(pair)) {
      throw missing(pair);
    }
    return fileOf(pair);
  }

  /** Whether there is a file for the pair. */
  public boolean has(LanguagePair pair) {
    return Files.exists(fileOf(pair));
  }

  /** The pairs that have a file, in alphabetical order. */
  public List<LanguagePair> pairs() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .sorted()
          .flatMap(PackFolder::pairOf)
          .toList();
    }
  }

  private static Stream<LanguagePair> pairOf(String fileName) {
    if (!fileName.matches("[a-z]{2,3}-[a-z]{2,3}\\" + SUFFIX)) {
      return Stream.empty();
    }
    try {
      LanguagePair pair = LanguagePair.parse(fileName.replace(SUFFIX, ""));
      return fileName.equals(pair + SUFFIX) ? Stream.of(pair) : Stream.empty();
    } catch (BadInputException notLanguages) {
      return Stream.empty();
    }
  }

  /** Whether the pair has a pack, or two that share a language. */
  public boolean reaches(LanguagePair pair) throws IOException {
    return has(pair) || pivotOf(pair).isPresent();
  }

  /** Of several pivots English is taken, since its packs are usually the largest. */
  private Optional<Language> pivotOf(LanguagePair pair) throws IOException {
    return neighbours(pair.first()).stream()
        .filter(via -> !via.equals(pair.second()) && has(new LanguagePair(via, pair.second())))
        .min(Comparator.comparing(via -> !via.equals(Language.ENGLISH)));
  }

  private List<Language> neighbours(Language language) throws IOException {
    return pairs().stream()
        .filter(pair -> pair.languages().contains(language))
        .map(pair -> pair.first().equals(language) ? pair.second() : pair.first())
        .distinct()
        .toList();
  }

  /** Starts a piece of work, such as one query, during which the packs it uses stay open. */
  public Lease lease() {
    return new Lease();
  }

  private Pack acquire(LanguagePair pair, Consumer<String> warnings) throws IOException {
    while (true) {
      Path file = fileOf(pair);
      Object stamp = stampOf(file, pair);
      Loaded current = loaded.get(file);
      if (current == null || !current.stamp.equals(stamp)) {
        current =
            loaded.compute(
                file,
                (path, old) ->
                    old != null && old.stamp.equals(stamp) ? old : load(path, pair, stamp, old));
      }
      if (current.pack == null) {
        throw Objects.requireNonNull(current.refusal);
      }
      if (current.pack.retain()) {
        Optional.ofNullable(current.refusal)
            .ifPresent(
                refusal ->
                    warnings.accept(refusal.getMessage() + " The one before it is still in use."));
        return current.pack;
      }
    }
  }

  private Object stampOf(Path file, LanguagePair pair) throws IOException {
    try {
      return stampOf(file);
    } catch (NoSuchFileException e) {
      unload(file);
      unload(folder.resolve(pair.reversed() + SUFFIX));
      throw missing(pair);
    }
  }

  /** Changes whenever the file does. */
  static Object stampOf(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return Arrays.asList(attributes.fileKey(), attributes.lastModifiedTime(), attributes.size());
  }

  private static @Nullable Object fileKey(Object stamp) {
    return ((List<?>) stamp).get(0);
  }

  private BadInputException missing(LanguagePair pair) {
    return new BadInputException(
        "There is no "
            + pair
            + " pack in "
            + folder
            + ". Build it with 'dragoman pack build "
            + pair
            + " --packs "
            + folder
            + "'.");
  }

  private static Loaded load(Path file, LanguagePair pair, Object stamp, @Nullable Loaded old) {
    Pack previous = old == null ? null : old.pack;
    Pack pack = null;
    try {
      pack = Pack.open(file);
      pack.verify();
      if (!pack.info().pair().sameLanguages(pair)) {
        throw new DamagedPackException(
            file, "it holds " + pack.info().pair() + ", not the pair it is named for");
      }
      IOUtils.closeWhileHandlingException(previous);
      return new Loaded(stamp, pack, null);
    } catch (BadInputException e) {
      IOUtils.closeWhileHandlingException(pack);
      LOG.log(System.Logger.Level.WARNING, e.getMessage());
      // A file that was written over in place has taken the old pack's bytes with it.
      if (old != null
          && old.refusal == null
          && Objects.equals(fileKey(old.stamp), fileKey(stamp))) {
        IOUtils.closeWhileHandlingException(previous);
        return new Loaded(stamp, null, e);
      }
      return new Loaded(stamp, previous, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void unload(Path file) throws IOException {
    Loaded removed = loaded.remove(file);
    if (removed != null) {
      IOUtils.close(removed.pack);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path file : loaded.keySet()) {
      unload(file);
    }
  }

  /** Holds packs open until it is closed. Not thread-safe, though its translators are. */
  public final class Lease implements Closeable {
    private final Map<LanguagePair, Pack> held = new HashMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();

    private Lease() {}

    /** Describes the pack that this lease uses for a pair. */
    public PackInfo info(LanguagePair pair) throws IOException {
      return pack(pair).info();
    }

    /** What is wrong with the files that this lease has used, for which older ones stood in. */
    public List<String> warnings() {
      return List.copyOf(warnings);
    }

    /**
     * Returns a translator that is good until this lease is closed. Without a pack of the pair, it
     * joins two packs that share a language.
     *
     * @param paraphrases whether words that it lacks go by way of paraphrases from the other packs
     * @throws BadInputException if the pack is missing or damaged
     */
    public Translator translator(Language from, Language to, boolean paraphrases)
        throws IOException {
      LanguagePair pair = new LanguagePair(from, to);
      Language via = has(pair) ? null : pivotOf(pair).orElse(null);
      TranslationTable table =
          via == null
              ? pack(pair).table(from)
              : new PivotTable(
                  pack(new LanguagePair(from, via)).table(from),
                  pack(new LanguagePair(via, to)).table(via));
      return new Translator(
          table,
          paraphrases
              ? packsOf(from, to).stream().map(other -> other.roundTrip(from)).toList()
              : List.of(),
          overrides.of(pair, warnings::add));
    }

    /**
     * Returns the paraphraser of the language's largest pack.
     *
     * @throws BadInputException if no pack has the language
     */
    public Translator paraphraser(Language language) throws IOException {
      return packsOf(language, language).stream()
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "Paraphrases need a pack with "
                          + language
                          + ", and "
                          + folder
                          + " has none."))
          .paraphraser(language);
    }

    /**
     * Tells a query's language among those of the fields and those with a way to one of them.
     *
     * @return the plausible languages, the likeliest first; none if the query is in another script
     */
    public List<Language> detect(String query, Set<Language> fields) throws IOException {
      Map<Language, Optional<StoredTable>> candidates =
          new TreeMap<>(
              Comparator.comparing((Language language) -> !language.equals(Language.ENGLISH))
                  .thenComparing(Language::code));
      for (Language language :
          Stream.concat(
                  fields.stream(), pairs().stream().flatMap(pair -> pair.languages().stream()))
              .distinct()
              .toList()) {
        boolean useful = fields.isEmpty() || fields.contains(language);
        for (Iterator<Language> to = fields.iterator(); !useful && to.hasNext(); ) {
          useful = reaches(new LanguagePair(language, to.next()));
        }
        if (useful) {
          candidates.put(
              language,
              packsOf(language, language).stream().findFirst().map(pack -> pack.table(language)));
        }
      }
      return QueryLanguages.of(query, candidates);
    }

    /** The sound packs of a language but for the one with another, the largest first. */
    private List<Pack> packsOf(Language language, Language except) throws IOException {
      List<Pack> packs = new ArrayList<>();
      for (Language other : neighbours(language)) {
        try {
          if (!other.equals(except)) {
            packs.add(pack(new LanguagePair(language, other)));
          }
        } catch (BadInputException damaged) {
          // It was logged when it was loaded, and this query does not need it.
        }
      }
      packs.sort(Comparator.comparingLong(pack -> -pack.info().translations()));
      return packs;
    }

    private Pack pack(LanguagePair pair) throws IOException {
      Pack pack = held.get(pair);
      if (pack == null) {
        pack = acquire(pair, warnings::add);
        held.put(pair, pack);
      }
      return pack;
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(held.values());
      held.clear();
    }
  }
}
