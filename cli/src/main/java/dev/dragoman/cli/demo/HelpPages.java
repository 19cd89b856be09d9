package dev.dragoman.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.learn.SiteReader;
import dev.dragoman.internal.fetch.Download;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.internal.learning.Learner;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * LibreOffice's help as the demo's site. Some pages are in all its languages, for 'learn' and for
 * the buttons that need translations. Each of the others is in one, and never in English.
 *
 * @param folders the same pages in each language
 */
record HelpPages(Map<Language, Path> folders) {
  /** In the order in which their packs are built, the quickest first. */
  static final List<Language> FOREIGN = Stream.of("zh", "ja", "de").map(Language::of).toList();

  /** The translations of one page have the same value in this field. */
  static final String PAGE_FIELD = "page_s";

  private static final Pattern ENGLISH_WORD =
      Pattern.compile("(?i)\\b(the|and|of|to|is|are|you|with|for|this|that|from)\\b");
  private static final Pattern GERMAN_WORD =
      Pattern.compile("(?i)\\b(d(er|ie|as|e[nms])|und|sie|ist|eine?[nrs]?|für|mit|von|zu)\\b");
  private static final Pattern TWO_WORDS = Pattern.compile("[a-z]{2} [A-Za-z]{2}");

  private static final Map<String, String> LOCALES = Map.of("en", "en-us", "zh", "zh-cn");

  static HelpPages fetch(Reporter reporter) throws IOException {
    Fetcher fetcher = new Fetcher(System.getenv(), reporter);
    Map<Language, Path> folders = new LinkedHashMap<>();
    for (Language language :
        Stream.concat(FOREIGN.stream(), Stream.of(Language.ENGLISH)).toList()) {
      folders.put(
          language,
          fetcher.fetch(Download.packaged(packageOf(language), "/help/[^/]+/text/(.+\\.html)$")));
    }
    return new HelpPages(folders);
  }

  private static String packageOf(Language language) {
    return "libreoffice-help-" + LOCALES.getOrDefault(language.code(), language.code());
  }

  /** Not after the cache's folder, whose name changes with the package's version. */
  private static DocumentFiles.Ids ids(Language language, Predicate<String> wanted) {
    return page -> Optional.of(page).filter(wanted).map(path -> packageOf(language) + "/" + path);
  }

  /** Half of the guides, which are what people ask for, and a tenth of the rest. */
  private static boolean isInAll(String page) {
    return Math.floorMod(page.hashCode(), page.contains("guide/") ? 2 : 10) == 0;
  }

  void read(SourceDocument.Sink sink, Reporter reporter) throws IOException {
    for (Map.Entry<Language, Path> folder : folders.entrySet()) {
      new DocumentFiles(null, reporter)
          .read(
              folder.getValue(),
              ids(
                  folder.getKey(),
                  page ->
                      isInAll(page)
                          || Math.floorMod(page.hashCode(), FOREIGN.size())
                              == FOREIGN.indexOf(folder.getKey())),
              page -> {
                if (folder.getKey().equals(Language.ENGLISH)
                    || keepTranslated(page.fields(), folder.getKey())) {
                  page.fields().put(PAGE_FIELD, page.id().replaceFirst("^[^/]*/", ""));
                  sink.accept(page);
                }
              });
    }
  }

  /**
   * Takes out the paragraphs that were left in English, and says whether the title and most of the
   * text were translated.
   */
  static boolean keepTranslated(ObjectNode page, Language language) {
    String text = page.path("text").asText();
    String kept =
        Stream.of(text.split("\n\n"))
            .filter(paragraph -> !isEnglish(paragraph, language))
            .collect(Collectors.joining("\n\n"));
    page.put("text", kept);
    // A Chinese or Japanese character says about as much as three letters, and takes three bytes.
    return !isEnglish(page.path("title").asText(), language)
        && 2 * kept.getBytes(UTF_8).length > text.getBytes(UTF_8).length;
  }

  private static boolean isEnglish(String text, Language language) {
    return Scripts.writes(language, "a")
        ? ENGLISH_WORD.matcher(text).find() && !GERMAN_WORD.matcher(text).find()
        : text.codePoints().noneMatch(Scripts::isForeign) && TWO_WORDS.matcher(text).find();
  }

  /** Teaches a pack the pages that are in both its languages. */
  void teach(LanguagePair pair, Path pack, Reporter reporter) throws IOException {
    SiteReader reader = new SiteReader(pair, reporter);
    for (Language language : pair.languages()) {
      reader.read(
          Objects.requireNonNull(folders.get(language)),
          language,
          ids(language, HelpPages::isInAll));
    }
    String name = "the demo's pages";
    try (Learner learner = new Learner(pair, pack, false, false, reporter)) {
      learner.learn(reader.site(0, name), reader.site(1, name), name);
    }
  }
}
