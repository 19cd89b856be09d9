package dev.dragoman.internal.fetch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.bitext.Bitext;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.PairSink;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A corpus of OPUS, in the cache.
 *
 * @param maxCharacters how much of it the heap has room for; more is sampled
 */
public record OpusCorpus(String corpus, Path zip, long maxCharacters) implements Bitext {
  private static final String API = "https://opus.nlpl.eu/opusapi/";

  /**
   * Each corpus keeps the codes of its origin, which may name a language's main member or region.
   */
  private static final Map<String, List<String>> OTHER_CODES =
      Map.of(
          "zh",
          List.of("cmn", "zh_CN", "zh_cn"),
          "no",
          List.of("nb", "nob", "nb_NO"),
          "fa",
          List.of("pes"),
          "lv",
          List.of("lvs"),
          "sw",
          List.of("swh"),
          "ms",
          List.of("zsm"),
          "pt",
          List.of("pt_BR", "pt_br"));

  /** Asks OPUS where the latest version is, unless the cache has one. */
  public static Path fetch(String corpus, LanguagePair pair, Fetcher fetcher) throws IOException {
    if (!corpus.matches("\\w[\\w.-]{0,99}")) {
      throw new BadInputException(
          "'" + corpus + "' is not the name of an OPUS corpus, such as Tatoeba.");
    }
    String id =
        "opus-"
            + corpus
            + "-"
            + pair.languages().stream()
                .map(Language::code)
                .sorted()
                .collect(Collectors.joining("-"));
    Path cached = fetcher.cached(id).resolve("corpus.zip");
    if (Files.exists(cached)) {
      return cached;
    }
    try {
      String url =
          findAddress(corpus, pair, fetcher)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "OPUS has no corpus "
                              + corpus
                              + " for "
                              + pair
                              + ". Its names are case-sensitive."));
      return fetcher
          .fetch(Download.published(id, new URI(url), "corpus.zip"))
          .resolve("corpus.zip");
    } catch (JsonProcessingException | URISyntaxException e) {
      throw new Fetcher.UnavailableException(
          "OPUS's answer for " + corpus + " is not a list of corpora.");
    } catch (IOException e) {
      throw new Fetcher.UnavailableException(
          "The OPUS corpus "
              + corpus
              + " could not be fetched: "
              + e.getMessage()
              + ". Get its zip in Moses format, and pass it with --bitext.");
    }
  }

  private static Optional<String> findAddress(String corpus, LanguagePair pair, Fetcher fetcher)
      throws IOException {
    for (String first : codesOf(pair.first())) {
      for (String second : codesOf(pair.second())) {
        List<String> codes = Stream.of(first, second).sorted().toList();
        JsonNode answer =
            new ObjectMapper()
                .readTree(
                    fetcher.ask(
                        URI.create(
                            API
                                + "?corpus="
                                + corpus
                                + "&source="
                                + codes.get(0)
                                + "&target="
                                + codes.get(1)
                                + "&preprocessing=moses&version=latest")));
        Optional<String> url =
            answer.path("corpora").findValuesAsText("url").stream()
                .filter(each -> each.matches("https?://.*"))
                .min(Comparator.comparing(each -> !each.endsWith(".zip")));
        if (url.isPresent()) {
          return url;
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> codesOf(Language language) {
    return Stream.concat(
            Stream.of(language.code()),
            OTHER_CODES.getOrDefault(language.code(), List.of()).stream())
        .toList();
  }

  @Override
  public String name() {
    return "OPUS " + corpus;
  }

  @Override
  public Path ownFile() {
    return zip;
  }

  @Override
  public Dictionary.Credit read(LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    BitextFile file = new BitextFile(zip, null);
    LongAdder characters = new LongAdder();
    file.read(
        pair,
        (first, second, line) -> characters.add((long) first.length() + second.length()),
        Reporter.SILENT);
    double share = maxCharacters / characters.doubleValue();
    if (share < 1) {
      reporter.warn(
          String.format(
              Locale.ROOT,
              "%s is too large for the heap; using a random sample of %.1f%%. Raise -Xmx in"
                  + " JAVA_OPTS to use more.",
              name(),
              100 * share));
    }
    Random random = new Random(0);
    return file.read(
        pair,
        (first, second, line) -> {
          if (random.nextDouble() < share) {
            sink.accept(first, second, line);
          }
        },
        reporter);
  }
}
