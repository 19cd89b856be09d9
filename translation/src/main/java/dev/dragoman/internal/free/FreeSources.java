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
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses and fetches the free sources of a language pair. Not thread-safe. */
public final class FreeSources {
  private static final double PIVOTS_HALF_TRUST = 1;

  /** FreeDict's oldest dictionaries, which have the run-together phrases, are all smaller. */
  private static final long SMALL = 450_000;

  private final Fetcher fetcher;
  private final Reporter reporter;
  private final Shelf shelf;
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
    this.shelf = new Shelf(fetcher);
  }

  /** The pairs with a dictionary of their own, and English with each language that has texts. */
  public List<Offer> offers() {
    Stream<LanguagePair> withEnglish =
        shelf.packages().stream()
            .filter(name -> name.contains("-l10n-"))
            .flatMap(name -> Language.find(name.split("-l10n-")[1]).stream())
            .filter(language -> !language.equals(Language.ENGLISH))
            .map(language -> new LanguagePair(Language.ENGLISH, language));
    return Stream.concat(shelf.pairs(), withEnglish)
        .map(FreeSources::inUsualOrder)
        .distinct()
        .sorted(Comparator.comparing(LanguagePair::toString))
        .map(
            pair ->
                new Offer(
                    pair,
                    shelf.isThin(pair),
                    shelf.of(pair).stream().map(FreeDictionary::name).toList(),
                    shelf.pivots(pair)))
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
   * Fetches a pair's sources, with one warning for those that cannot be had.
   *
   * @param all false for the dictionaries of words alone, which are quick
   * @throws Fetcher.UnavailableException if none can be had
   */
  public Fetched fetch(LanguagePair pair, double weight, boolean all) throws IOException {
    List<FreeDictionary> direct =
        Stream.concat(shelf.of(pair).stream(), shelf.guesses(pair).stream())
            .filter(each -> all || each.format() != FreeDictionary.Format.NAMES)
            .toList();
    List<Dictionary> dictionaries = fetchEach(direct);
    String advice =
        direct.stream()
            .filter(each -> failures.containsKey(each.download().id()))
            .map(
                each ->
                    each.name()
                        + " could not be fetched: "
                        + failures.remove(each.download().id())
                        + "."
                        + each.advice())
            .collect(Collectors.joining("\n"));
    List<Triangulation.Route> routes = routes(pair);
    List<LocalizedText> texts = all ? texts(pair) : List.of();
    if (dictionaries.isEmpty() && routes.isEmpty() && texts.isEmpty()) {
      String remedy =
          "No public source could be had for "
              + pair
              + ". Name your own with --dictionary FILE or --bitext FILE, or join two packs with"
              + " --via en.";
      throw new Fetcher.UnavailableException(
          advice.isEmpty() ? remedy : shelf.of(pair).isEmpty() ? advice + "\n" + remedy : advice);
    }
    advice.lines().forEach(failure -> reporter.warn(failure + " Going on without it."));
    if (!failures.isEmpty()) {
      reporter.warn(
          "Going on without "
              + String.join(", ", failures.keySet())
              + ", which could not be fetched: "
              + failures.values().iterator().next()
              + ".");
    }
    if (shelf.isThin(pair) && !shelf.packages().isEmpty()) {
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

  /** Those of the pair's own dictionaries that can be had. */
  public List<Dictionary> dictionaries(LanguagePair pair) throws IOException {
    return fetchEach(shelf.of(pair));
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
    for (Language via : shelf.pivots(pair)) {
      LanguagePair firstLeg = new LanguagePair(via, pair.first());
      LanguagePair secondLeg = new LanguagePair(via, pair.second());
      List<Dictionary> toFirst = fetchEach(shelf.of(firstLeg));
      List<Dictionary> toSecond = fetchEach(shelf.of(secondLeg));
      if (!toFirst.isEmpty() && !toSecond.isEmpty()) {
        routes.add(
            new Triangulation.Route(
                via, toFirst, toSecond, shelf.size(firstLeg) < shelf.size(secondLeg)));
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
              List<Download> downloads =
                  pair.languages().stream()
                      .flatMap(language -> source.download(language, shelf.packages()).stream())
                      .toList();
              try {
                if (downloads.size() == 2) {
                  List<Path> folders =
                      List.of(fetcher.fetch(downloads.get(0)), fetcher.fetch(downloads.get(1)));
                  texts[i] =
                      new LocalizedText(source, folders, fetcher.licenceOf(downloads.get(0)), seen);
                }
              } catch (Fetcher.UnavailableException e) {
                failures.put(downloads.get(0).id(), String.valueOf(e.getMessage()));
              }
            });
    return Stream.of(texts).filter(Objects::nonNull).toList();
  }
}
