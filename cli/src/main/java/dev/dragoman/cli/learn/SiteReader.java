package dev.dragoman.cli.learn;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.corpus.Articles;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.learning.Page;
import dev.dragoman.internal.learning.Pages;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts documents into the two languages of a pair, with the keys that may tell their counterparts.
 */
public final class SiteReader {
  private static final Pattern TITLE = Pattern.compile("(?i)(title|name|headline|subject)(_.*)?");
  private static final Pattern BODY =
      Pattern.compile("(?i)(text|body|content|description|summary|abstract)(_.*)?");
  private static final Pattern LANGUAGE = Pattern.compile("(?i)(lang|language|locale)(_s)?");
  private static final Pattern ADDRESS = Pattern.compile("(?i)(id|url|uri|path|link)(_s)?");
  private static final int MAX_KEY_LENGTH = 300;
  private static final int MIN_WORDS = 4;
  private static final int SAMPLE = 50;

  private final LanguagePair pair;
  private final Reporter reporter;
  private final List<Pages> pages = List.of(new Pages(), new Pages());
  private final Alternates alternates = new Alternates();
  private int others;
  private Predicate<String> statesLanguage = LANGUAGE.asMatchPredicate();

  public SiteReader(LanguagePair pair, Reporter reporter) {
    this.pair = pair;
    this.reporter = reporter;
  }

  /** Takes each document's language from this field, and not from one with a usual name. */
  public void setLanguageField(String name) {
    statesLanguage = name::equals;
  }

  /** Reads a file or folder. The language, if given, is that of its documents that name none. */
  public void read(Path path, @Nullable Language language) throws IOException {
    read(path, language, DocumentFiles.Ids.below(path));
  }

  /** The same with other ids for the files of a folder. */
  public void read(Path path, @Nullable Language language, DocumentFiles.Ids ids)
      throws IOException {
    List<String> sample = new ArrayList<>();
    new DocumentFiles(language, reporter)
        .read(
            path,
            ids,
            document -> {
              add(document.id(), document.fields());
              document
                  .alternates()
                  .forEach(
                      (other, address) ->
                          alternates.add(document.id(), pair.languages().indexOf(other), address));
              if (sample.size() < SAMPLE
                  && language != null
                  && document.fields().path("lang").asText().equals(language.code())) {
                sample.add(Articles.textOf(document.fields()));
              }
            });
    long wrong =
        sample.stream()
            .flatMap(text -> LanguageDetector.detect(text, Set.copyOf(pair.languages())).stream())
            .filter(found -> !found.equals(language))
            .count();
    if (language != null && wrong > 0.8 * sample.size()) {
      throw new BadInputException(
          path
              + ": this does not read as "
              + language.displayName()
              + ". Name the inputs in the order of the pair "
              + pair
              + ".");
    }
  }

  /** Reads the stored fields of the documents of a collection that pass the filters. */
  public void read(SolrConnection solr, List<String> filters) throws IOException {
    String key = uniqueKey(solr);
    Params request =
        new Params()
            .set(QueryLog.OWN_REQUEST, "learn")
            .set("q", "*:*")
            .set("defType", "lucene")
            .set("rows", 500)
            .set("sort", key + " asc")
            .set("fl", "*");
    filters.forEach(filter -> request.add("fq", filter));
    solr.forEachDocument(
        request,
        document -> {
          add(document.path(key).asText(), document);
          reporter.progress(
              "Reading " + solr.name(),
              (long) pages.get(0).ids().size() + pages.get(1).ids().size(),
              0);
        });
  }

  private static String uniqueKey(SolrConnection solr) {
    try {
      return solr.get("/schema/uniquekey").path("uniqueKey").asText("id");
    } catch (IOException | BadInputException notPermitted) {
      return "id";
    }
  }

  private void add(String id, JsonNode fields) {
    Map<String, String> values = new LinkedHashMap<>();
    fields
        .properties()
        .forEach(field -> values.put(field.getKey(), Articles.text(field.getValue()).strip()));
    values.values().removeIf(String::isEmpty);
    List<Map<String, String>> suffixed =
        pair.languages().stream()
            .map(language -> select(values, name -> isIn(name, language)))
            .toList();
    Map<String, String> plain =
        select(
            values,
            name ->
                pair.languages().stream().noneMatch(language -> isIn(name, language))
                    && !(Language.ofFieldName(name).isPresent()
                        && (TITLE.matcher(name).matches() || BODY.matcher(name).matches())));
    Page whole = page(id, plain, plain);
    int side = isEmpty(whole) ? -1 : sideOf(whole, plain, suffixed);
    List<Page> found = new ArrayList<>();
    for (int each = 0; each < 2; each++) {
      Map<String, String> texts = new LinkedHashMap<>(each == side ? plain : Map.of());
      texts.putAll(suffixed.get(each));
      found.add(page(id, texts, plain));
    }
    long used = found.stream().filter(page -> !isEmpty(page)).count();
    for (int each = 0; each < 2; each++) {
      Page page = found.get(each);
      if (!isEmpty(page)) {
        Map<String, String> keys = new HashMap<>(page.keys());
        keys.compute(Page.RECORD, (kind, own) -> used == 2 ? id : null);
        pages.get(each).add(new Page(id, page.title(), page.text(), keys));
      }
    }
    others += used > 0 ? 0 : 1;
  }

  private static boolean isEmpty(Page page) {
    return page.text().isEmpty() && page.title().isEmpty();
  }

  /** The language of the fields whose names give none: as a field says, or else as they read. */
  private int sideOf(Page page, Map<String, String> plain, List<Map<String, String>> suffixed) {
    Optional<Language> stated =
        select(plain, statesLanguage).values().stream()
            .flatMap(tag -> Language.find(tag).stream())
            .findFirst();
    String text = page.title() + "\n" + page.text();
    // Among all languages, a few words are too often taken for a third.
    boolean few =
        text.length() < MAX_KEY_LENGTH || suffixed.stream().anyMatch(texts -> !texts.isEmpty());
    return stated
        .or(() -> LanguageDetector.detect(text, few ? Set.copyOf(pair.languages()) : Set.of()))
        .map(pair.languages()::indexOf)
        .orElse(-1);
  }

  /** A name such as product_id or order_no ends in a language by chance. */
  private static boolean isIn(String name, Language language) {
    return Language.ofFieldName(name).equals(Optional.of(language))
        && (!language.code().matches("id|no")
            || TITLE.matcher(name).matches()
            || BODY.matcher(name).matches());
  }

  private static Map<String, String> select(Map<String, String> values, Predicate<String> name) {
    Map<String, String> selected = new LinkedHashMap<>(values);
    selected.keySet().removeIf(name.negate());
    return selected;
  }

  private Page page(String id, Map<String, String> texts, Map<String, String> plain) {
    String title = select(texts, TITLE.asMatchPredicate()).values().stream().findFirst().orElse("");
    Collection<String> bodies = select(texts, BODY.asMatchPredicate()).values();
    if (bodies.isEmpty()) {
      bodies =
          texts.values().stream()
              .filter(
                  value ->
                      !value.equals(title)
                          && (value.split("\\s+").length >= MIN_WORDS
                              || value.codePoints().anyMatch(Character::isIdeographic)))
              .toList();
    }
    Map<String, String> keys = new HashMap<>();
    plain.forEach(
        (name, value) -> {
          if (value.length() <= MAX_KEY_LENGTH && !BODY.matcher(name).matches()) {
            keys.put(name, ADDRESS.matcher(name).matches() ? withoutLanguage(value) : value);
          }
        });
    return new Page(
        id, title, bodies.stream().distinct().collect(Collectors.joining("\n\n")), keys);
  }

  /** Makes en/about.html and de/about.html one, and also about_en and about.de-CH. */
  private String withoutLanguage(String address) {
    return Stream.of(
            address
                .replaceAll(
                    "(?i)(?<![a-z])("
                        + pair.first()
                        + "|"
                        + pair.second()
                        + ")[-_][a-z]{2}(?![a-z])",
                    "$1")
                .split("[/._=?&:-]+"))
        .filter(
            part ->
                Language.find(part).filter(pair.languages()::contains).isEmpty()
                    && pair.languages().stream()
                        .noneMatch(language -> language.displayName().equalsIgnoreCase(part)))
        .collect(Collectors.joining("/"));
  }

  /** Whether there are pages in one of the pair's languages. */
  boolean has(int side) {
    return !pages.get(side).ids().isEmpty();
  }

  /**
   * The pages of one of the pair's languages.
   *
   * @throws BadInputException if there are none
   */
  public Site site(int side, String name) {
    Language language = pair.languages().get(side);
    if (pages.get(side).ids().isEmpty()) {
      throw new BadInputException(
          name
              + ": there are no documents in "
              + language.displayName()
              + ". For a site in one language, name that language first, and use --service,"
              + " --translate-with or --suggest.");
    }
    if (side == 0 && others > 0) {
      reporter.warn(
          name
              + ": skipped "
              + others
              + " documents with no text in "
              + pair.first().displayName()
              + " or "
              + pair.second().displayName()
              + ".");
    }
    Map<String, String> linked = alternates.secondByFirst(pages.get(0).ids(), pages.get(1).ids());
    return new Site(
        language,
        pages
            .get(side)
            .list(
                page -> {
                  Map<String, String> keys = new HashMap<>(page.keys());
                  keys.put("hreflang", side == 1 ? page.id() : linked.getOrDefault(page.id(), ""));
                  // A folder's own name is the first part of its pages' ids.
                  keys.put(
                      "path", withoutLanguage(page.id().substring(page.id().indexOf('/') + 1)));
                  return new Page(page.id(), page.title(), page.text(), keys);
                }));
  }
}
