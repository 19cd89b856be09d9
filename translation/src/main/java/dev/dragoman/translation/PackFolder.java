package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.store.TranslationTable;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern NAME = Pattern.compile("([a-z]{2,3})-([a-z]{2,3})\\" + SUFFIX);

  private final Path folder;
  private final OverrideFiles overrides;
  private final OpenPacks open = new OpenPacks();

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
    Matcher name = NAME.matcher(fileName);
    return name.matches()
            && isCode(name.group(1))
            && isCode(name.group(2))
            && !name.group(1).equals(name.group(2))
        ? Stream.of(new LanguagePair(Language.of(name.group(1)), Language.of(name.group(2))))
        : Stream.empty();
  }

  /** A pack is looked for under one code for each language: de, and not deu. */
  private static boolean isCode(String text) {
    return Language.find(text).filter(language -> language.code().equals(text)).isPresent();
  }

  /** Starts a piece of work, such as one query, during which the packs it uses stay open. */
  public Lease lease() {
    return new Lease();
  }

  private Pack acquire(LanguagePair pair, Consumer<String> warnings) throws IOException {
    try {
      return open.acquire(fileOf(pair), pair, warnings);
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

    private @Nullable Routes routes;

    private Lease() {}

    /** The folder is listed once a lease, so that one query sees one set of packs. */
    private Routes routes() throws IOException {
      if (routes == null) {
        routes = new Routes(pairs());
      }
      return routes;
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
      Map<Language, Optional<StoredTable>> candidates = new LinkedHashMap<>();
      for (Language language : routes().sourcesFor(fields)) {
        candidates.put(
            language,
            packsOf(language, language).stream().findFirst().map(pack -> pack.table(language)));
      }
      return QueryLanguages.of(query, candidates);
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
