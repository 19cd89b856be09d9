package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.PackTable;
import dev.dragoman.internal.store.TranslationTable;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A folder of packs, each named for its pair, as in {@code en-de.pack}. A pack is verified and
 * mapped once and then shared. When its file is replaced, the next lease gets the new one, and the
 * old mapping goes with its last lease. Thread-safe.
 */
public final class PackFolder implements Closeable {
  private static final String SUFFIX = ".pack";
  private static final String STAGED_SUFFIX = ".staged.pack";

  private final Path folder;
  private final FolderListing listing;
  private final OverrideFiles overrides;
  private final OpenPacks open;

  /** A folder whose leases wait for a pack that needs new keys. */
  public PackFolder(Path folder) {
    this(folder, null);
  }

  /**
   * A folder for a server. A pack that was made with another analysis gets its new keys in the
   * background. The first lease waits for that so long, and no other waits. Until it is done, the
   * pack that it replaces is used, or else asking for it raises a {@link BadInputException}.
   *
   * @param patience null to wait for as long as it takes
   */
  public PackFolder(Path folder, @Nullable Duration patience) {
    this(new OpenPacks(patience, false), folder);
  }

  /**
   * A folder for a program that soon ends. Its packs open sooner, since they are not copied. So
   * none may be written over in place while it runs.
   */
  public static PackFolder inPlace(Path folder) {
    return new PackFolder(new OpenPacks(null, true), folder);
  }

  private PackFolder(OpenPacks open, Path folder) {
    this.open = open;
    this.folder = folder;
    this.listing = new FolderListing(folder);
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
    return listing.current().routes().pairs();
  }

  /** Starts a piece of work, such as one query, during which the packs it uses stay open. */
  public Lease lease() {
    return new Lease(false);
  }

  /** The same with what {@code learn --stage} has added to the packs, where it has. */
  public Lease stagedLease() {
    return new Lease(true);
  }

  /** The file that {@code learn --stage} writes for a pack. */
  public static Path stagedBeside(Path pack) {
    return pack.resolveSibling(
        String.valueOf(pack.getFileName()).replaceFirst("\\.pack$", "") + STAGED_SUFFIX);
  }

  private Pack acquire(LanguagePair pair, Set<String> names, Consumer<String> warnings)
      throws IOException {
    try {
      return open.acquire(
          folder.resolve((names.contains(pair + SUFFIX) ? pair : pair.reversed()) + SUFFIX),
          pair,
          warnings);
    } catch (NoSuchFileException e) {
      open.release(folder.resolve(pair + SUFFIX));
      open.release(folder.resolve(pair.reversed() + SUFFIX));
      throw missing(pair);
    }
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

  @Override
  public void close() throws IOException {
    open.close();
  }

  /** Holds packs open until it is closed. Not thread-safe, though its translators are. */
  public final class Lease implements Closeable {
    private final Map<LanguagePair, Pack> held = new HashMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();

    private FolderListing.@Nullable Snapshot snapshot;

    private final boolean staged;
    private boolean usedStaged;

    private Lease(boolean staged) {
      this.staged = staged;
    }

    /** Whether a pack that it has used so far was a staged one. */
    public boolean usedStaged() {
      return usedStaged;
    }

    /** One query sees one set of packs. */
    private FolderListing.Snapshot snapshot() throws IOException {
      if (snapshot == null) {
        snapshot = listing.current();
      }
      return snapshot;
    }

    private Routes routes() throws IOException {
      return snapshot().routes();
    }

    /** Whether the pair has a pack, or two that share a language. */
    public boolean reaches(LanguagePair pair) throws IOException {
      return routes().reaches(pair);
    }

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
      Language via = routes().isDirect(pair) ? null : routes().pivotOf(pair).orElse(null);
      TranslationTable table =
          via == null
              ? pack(pair).table(from)
              : new PivotTable(step(new LanguagePair(from, via)), step(new LanguagePair(via, to)));
      return new Translator(
          table,
          paraphrases
              ? packsOf(from, to).stream().map(other -> other.roundTrip(from)).toList()
              : List.of(),
          overrides.of(pair, snapshot().names(), warnings::add));
    }

    private TranslationTable step(LanguagePair pair) throws IOException {
      Overrides glossary = overrides.of(pair, snapshot().names(), warnings::add);
      TranslationTable table = pack(pair).table(pair.first());
      return glossary.rows().isEmpty() ? table : new GlossaryTable(table, glossary);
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
      return detect(query, fields, List.of());
    }

    /** The same with the languages that the asker is known to read, the preferred one first. */
    public List<Language> detect(String query, Set<Language> fields, List<Language> hints)
        throws IOException {
      List<QueryLanguages.Vocabulary> candidates = new ArrayList<>();
      for (Language language : routes().sourcesFor(fields)) {
        List<PackTable> tables =
            packsOf(language, language).stream().map(pack -> pack.table(language)).toList();
        List<Overrides> glossaries = new ArrayList<>();
        for (PackTable table : tables) {
          // A faulty glossary is reported to the queries that are translated with it.
          glossaries.add(
              overrides.of(
                  new LanguagePair(language, table.target()), snapshot().names(), unused -> {}));
        }
        candidates.add(new QueryLanguages.Vocabulary(language, tables, glossaries));
      }
      return QueryLanguages.of(query, candidates, hints);
    }

    /** The sound packs of a language but for the one with another, the largest first. */
    private List<Pack> packsOf(Language language, Language except) throws IOException {
      List<Pack> packs = new ArrayList<>();
      for (Language other : routes().neighbours(language)) {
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
        pack = acquire(pair, snapshot().names(), warnings::add);
        held.put(pair, pack);
        Pack other = staged ? stagedOver(pack, pair) : null;
        if (other != null) {
          held.put(pair, other);
          pack.close();
          usedStaged = true;
          return other;
        }
      }
      return pack;
    }

    /** A node may still have the staged pack of a lesson that has since been accepted. */
    private @Nullable Pack stagedOver(Pack live, LanguagePair pair) throws IOException {
      for (LanguagePair order : List.of(pair, pair.reversed())) {
        if (snapshot().names().contains(order + STAGED_SUFFIX)) {
          Pack pack = open.acquire(folder.resolve(order + STAGED_SUFFIX), pair, warnings::add);
          if (pack.stagedOver().equals(live.info().checksum())) {
            return pack;
          }
          pack.close();
        }
        open.release(folder.resolve(order + STAGED_SUFFIX));
      }
      return null;
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(held.values());
      held.clear();
    }
  }
}
