package dev.dragoman.internal.free;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.PUBLIC_GAMES;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.PUBLIC_NAMES;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.PUBLIC_PIVOTS;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.PUBLIC_PROGRAMS;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.bitext.BitextSource;
import dev.dragoman.internal.dictionary.DictionarySource;
import dev.dragoman.internal.fetch.Download;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.table.Source;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses and fetches the free sources of a language pair. Not thread-safe. */
public final class FreeSources {
  private static final double PIVOTS_HALF_TRUST = 1;

  /** FreeDict's oldest dictionaries, which have the run-together phrases, are all smaller. */
  private static final long SMALL = 450_000;

  private final Fetcher fetcher;
  private final Reporter reporter;
  private final DictionaryCatalog catalog;
  private final SeenWords seen = new SeenWords();
  private final Map<String, String> failures = new ConcurrentSkipListMap<>();

  /** What was fetched. The texts must be read first, as they sift the dictionaries. */
  public record Fetched(List<BitextSource.Part> texts, List<Source> dictionaries) {}

  /** A pair that can be built. */
  public record Offer(
      LanguagePair pair, boolean thin, List<String> dictionaries, List<Language> pivots) {}

  public FreeSources(Map<String, String> environment, Reporter reporter) throws IOException {
    this.fetcher = new Fetcher(environment, reporter);
    this.reporter = reporter;
    this.catalog = new DictionaryCatalog(fetcher.lock());
  }

  /** The pairs with a dictionary of their own, and English with each language that has texts. */
  public List<Offer> offers() {
    Stream<LanguagePair> withEnglish =
        fetcher.lock().packages().keySet().stream()
            .filter(name -> name.contains("-l10n-"))
            .flatMap(name -> Language.find(name.split("-l10n-")[1]).stream())
            .filter(language -> !language.equals(Language.ENGLISH))
            .map(language -> new LanguagePair(Language.ENGLISH, language));
    return Stream.concat(catalog.pairs(), withEnglish)
        .map(FreeSources::inUsualOrder)
        .distinct()
        .sorted(Comparator.comparing(LanguagePair::toString))
        .map(
            pair ->
                new Offer(
                    pair,
                    catalog.isThin(pair),
                    catalog.of(pair).stream().map(FreeDictionary::name).toList(),
                    catalog.pivots(pair)))
        .toList();
  }

  private static LanguagePair inUsualOrder(LanguagePair pair) {
    boolean usual =
        pair.first().equals(Language.ENGLISH)
            || (!pair.second().equals(Language.ENGLISH)
                && pair.first().code().compareTo(pair.second().code()) < 0);
    return usual ? pair : pair.reversed();
  }

  /** Whether the pair is among those on offer. */
  public boolean covers(LanguagePair pair) {
    return offers().stream().anyMatch(offer -> offer.pair.sameLanguages(pair));
  }

  /**
   * Fetches a pair's sources, and warns of those that cannot be had.
   *
   * @param all false for the dictionaries of words alone, which are quick
   * @throws Fetcher.UnavailableException if none can be had
   */
  public Fetched fetch(LanguagePair pair, double weight, boolean all) throws IOException {
    List<FreeDictionary> direct =
        catalog.of(pair).stream()
            .filter(each -> all || each.format() != FreeDictionary.Format.NAMES)
            .toList();
    List<Dictionary> dictionaries = fetchEach(direct);
    List<String> lacking =
        direct.stream()
            .filter(each -> failures.containsKey(each.download().id()))
            .map(
                each ->
                    each.name()
                        + " could not be fetched: "
                        + failures.remove(each.download().id())
                        + "."
                        + each.advice()
                        + costOf(each, pair))
            .toList();
    List<Triangulation.Route> routes = routes(pair);
    List<LocalizedText> texts = all ? texts(pair) : List.of();
    if (dictionaries.isEmpty() && routes.isEmpty() && texts.isEmpty()) {
      String remedy =
          "No public source could be had for "
              + pair
              + ". Name your own with --dictionary FILE or --bitext FILE, or join two packs with"
              + " --via en.";
      throw new Fetcher.UnavailableException(
          String.join("\n", Stream.concat(lacking.stream(), Stream.of(remedy)).toList()));
    }
    lacking.forEach(reporter::warn);
    warnOfOthers(pair);
    if (catalog.isThin(pair)) {
      reporter.status(
          "The public sources of "
              + pair
              + " are thin. Add a dictionary or parallel text if you can.");
    }
    return new Fetched(
        List.of(
            new BitextSource.Part(of(texts, Localized.Use.PROGRAMS), weight * PUBLIC_PROGRAMS),
            new BitextSource.Part(of(texts, Localized.Use.GAMES), weight * PUBLIC_GAMES)),
        List.of(
            new DictionarySource(
                of(texts, Localized.Use.NAMES).stream().map(LocalizedText::asDictionary).toList(),
                weight * PUBLIC_NAMES),
            new DictionarySource(dictionaries, weight),
            new DictionarySource(
                routes.isEmpty() ? List.of() : List.of(new Triangulation(routes)),
                weight * PUBLIC_PIVOTS,
                PIVOTS_HALF_TRUST,
                false)));
  }

  /** All that a pair's pack is built from. */
  private List<Download> downloads(LanguagePair pair) {
    Map<String, Download> all = new TreeMap<>();
    Stream.concat(
            Stream.concat(catalog.of(pair).stream(), throughPivots(pair).stream())
                .map(FreeDictionary::download),
            Localized.ALL.stream().flatMap(source -> downloads(source, pair).stream()))
        .forEach(download -> all.put(download.id(), download));
    return List.copyOf(all.values());
  }

  /** The package of each language, or none unless the source has both. */
  private List<Download> downloads(Localized source, LanguagePair pair) {
    List<Download> found =
        pair.languages().stream()
            .flatMap(
                language -> source.download(language, fetcher.lock().packages().keySet()).stream())
            .toList();
    return found.size() == 2 ? found : List.of();
  }

  private List<FreeDictionary> throughPivots(LanguagePair pair) {
    return catalog.pivots(pair).stream()
        .flatMap(
            via ->
                pair.languages().stream()
                    .flatMap(language -> catalog.of(new LanguagePair(via, language)).stream()))
        .toList();
  }

  /**
   * Puts the packages of a pair into a folder, and returns their files.
   *
   * @throws Fetcher.UnavailableException if any is missing; the others are kept
   */
  public List<Path> gather(LanguagePair pair, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Download download : downloads(pair)) {
      try {
        files.add(fetcher.gather(download, folder));
      } catch (Fetcher.UnavailableException e) {
        failures.put(download.id(), String.valueOf(e.getMessage()));
      }
    }
    if (!failures.isEmpty()) {
      throw new Fetcher.UnavailableException(
          folder
              + " lacks "
              + String.join(", ", failures.keySet())
              + ": "
              + failures.values().iterator().next()
              + ". Run this again to add them.");
    }
    return files;
  }

  private String costOf(FreeDictionary lacking, LanguagePair pair) {
    return lacking.size() == 0
        ? " Without it, fewer names are translated."
        : String.format(
            Locale.ROOT,
            " It is %d%% of the pair's own dictionaries, by size; without it, everyday words will"
                + " be missing.",
            Math.round(100.0 * lacking.size() / catalog.size(pair)));
  }

  /** One warning for each kind of source, with what that kind is good for. */
  private void warnOfOthers(LanguagePair pair) {
    warnOf(
        throughPivots(pair).stream().map(FreeDictionary::download).toList(),
        "dictionaries through third languages",
        "rarer words");
    for (Localized.Use use : Localized.Use.values()) {
      warnOf(
          Localized.ALL.stream()
              .filter(source -> source.use() == use)
              .flatMap(source -> downloads(source, pair).stream().limit(1))
              .toList(),
          use.sources,
          use.teaches);
    }
  }

  private void warnOf(List<Download> kind, String sources, String teaches) {
    List<String> lacking = kind.stream().map(Download::id).filter(failures::containsKey).toList();
    if (!lacking.isEmpty()) {
      reporter.warn(
          "Going on without "
              + String.join(", ", lacking)
              + ". That is "
              + lacking.size()
              + " of the "
              + kind.size()
              + " "
              + sources
              + ", so the pack will know fewer "
              + teaches
              + ". The first could not be fetched: "
              + failures.get(lacking.get(0))
              + ".");
    }
  }

  /** Those of the pair's own dictionaries that can be had. */
  public List<Dictionary> dictionaries(LanguagePair pair) throws IOException {
    return fetchEach(catalog.of(pair));
  }

  private static List<LocalizedText> of(List<LocalizedText> texts, Localized.Use use) {
    return texts.stream().filter(text -> text.source().use() == use).toList();
  }

  private List<Dictionary> fetchEach(List<FreeDictionary> wanted) throws IOException {
    List<Dictionary> fetched = new ArrayList<>();
    for (FreeDictionary each : wanted) {
      try {
        Dictionary dictionary = each.fetch(fetcher);
        fetched.add(
            each.format() == FreeDictionary.Format.ANY && each.size() < SMALL
                ? seen.sifting(dictionary)
                : dictionary);
      } catch (Fetcher.UnavailableException e) {
        failures.put(each.download().id(), String.valueOf(e.getMessage()));
      }
    }
    return fetched;
  }

  private List<Triangulation.Route> routes(LanguagePair pair) throws IOException {
    List<Triangulation.Route> routes = new ArrayList<>();
    for (Language via : catalog.pivots(pair)) {
      LanguagePair firstLeg = new LanguagePair(via, pair.first());
      LanguagePair secondLeg = new LanguagePair(via, pair.second());
      List<Dictionary> toFirst = fetchEach(catalog.of(firstLeg));
      List<Dictionary> toSecond = fetchEach(catalog.of(secondLeg));
      if (!toFirst.isEmpty() && !toSecond.isEmpty()) {
        routes.add(
            new Triangulation.Route(
                via, toFirst, toSecond, catalog.size(firstLeg) < catalog.size(secondLeg)));
      }
    }
    return routes;
  }

  /** Unpacking takes longer than downloading, so the packages are fetched on all cores. */
  private List<LocalizedText> texts(LanguagePair pair) throws IOException {
    @Nullable LocalizedText[] texts = new LocalizedText[Localized.ALL.size()];
    Parallel.forEach(
        texts.length,
        () ->
            i -> {
              Localized source = Localized.ALL.get(i);
              List<Download> downloads = downloads(source, pair);
              try {
                if (!downloads.isEmpty()) {
                  List<Path> folders =
                      List.of(fetcher.fetch(downloads.get(0)), fetcher.fetch(downloads.get(1)));
                  texts[i] =
                      new LocalizedText(
                          source, folders, fetcher.lock().licenceOf(downloads.get(0).id()), seen);
                }
              } catch (Fetcher.UnavailableException e) {
                failures.put(downloads.get(0).id(), String.valueOf(e.getMessage()));
              }
            });
    return Stream.of(texts).filter(Objects::nonNull).toList();
  }
}
