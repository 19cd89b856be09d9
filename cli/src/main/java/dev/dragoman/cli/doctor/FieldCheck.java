package dev.dragoman.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.corpus.Articles;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks each text field's language and pack, through the requests that a searcher may send. */
final class FieldCheck {
  private static final int SAMPLE_DOCUMENTS = 200;
  private static final int COMMON_WORDS = 25;
  private static final int SAMPLE_QUERIES = 5;

  private final SolrConnection core;
  private final Language from;
  private final @Nullable String languageField;
  private final Findings findings;
  private final Set<Language> missing = new HashSet<>();
  private final Set<Language> described = new HashSet<>();

  FieldCheck(
      SolrConnection core, Language from, @Nullable String languageField, Findings findings) {
    this.languageField = languageField;
    this.core = core;
    this.from = from;
    this.findings = findings;
  }

  private Params clir(String query) {
    return new Params()
        .set(QueryLog.OWN_REQUEST, "doctor")
        .set("clir.langField", Objects.toString(languageField, ""))
        .set("defType", "clir")
        .set("q", query)
        .set("rows", 0);
  }

  void run() throws IOException {
    Set<String> names = new TreeSet<>();
    Findings.ask(() -> core.select(clir("*:*").set("qf", "")))
        .at("/clir/fields")
        .forEach(name -> names.add(name.asText()));
    // Luke flags an indexed, tokenized field with I and T.
    Findings.ask(() -> core.get("/admin/luke?numTerms=0&wt=json"))
        .path("fields")
        .properties()
        .stream()
        .filter(
            field ->
                field.getValue().path("schema").asText().startsWith("IT")
                    && !field.getKey().matches("translated_.*|_.*_"))
        .forEach(field -> names.add(field.getKey()));
    if (names.isEmpty()) {
      findings.fault(
          "No text field was found in the index.", "Index some documents, and check again.");
    }
    for (String name : names) {
      JsonNode field =
          Findings.ask(() -> core.select(clir("*:*").set("qf", name).set("clir.from", "auto")))
              .at("/clir/fieldLanguages")
              .path(name);
      Optional<Language> language = Language.find(field.path("language").asText());
      if (field.path("reason").asText().equals("lang field")) {
        checkSeveral(name, field.path("languages"));
      } else if (language.isEmpty()) {
        String guess = languageOf(sample(name, "*:*")).map(Language::code).orElse("");
        findings.note(
            name + " has no known language, so it is searched untranslated.",
            (guess.isEmpty() ? "That suits names, brands and codes. Otherwise send f." : "Send f.")
                + name
                + ".clir.lang="
                + (guess.isEmpty() ? "LANG" : guess)
                + " with queries, or put it among the handler's defaults. If it has several"
                + " languages, name the field that tells them in clir.langField.");
      } else {
        findings.good(
            name
                + " is "
                + language.get().displayName()
                + ", by its "
                + field.path("reason").asText()
                + ".");
        if (!language.get().equals(from) && !missing.contains(language.get())) {
          checkPack(name, language.get(), "*:*");
        }
      }
    }
  }

  /**
   * The language that most of the texts are written in. The detector names one for any letters, so
   * a text counts only if it has a function word of that language, as a name seldom does.
   */
  private static Optional<Language> languageOf(List<String> texts) {
    List<String> distinct = texts.stream().distinct().toList();
    return LanguageDetector.detect(String.join(" ", distinct), Set.of())
        .filter(
            language ->
                2 * distinct.stream().filter(text -> isProse(text, language)).count()
                    >= distinct.size());
  }

  private static boolean isProse(String text, Language language) {
    List<Word> words = WordSplitter.of(language).split(text);
    boolean isName =
        words.stream()
            .filter(Word::content)
            .allMatch(word -> Character.isUpperCase(word.text().codePointAt(0)));
    return !isName && words.stream().anyMatch(word -> !word.content());
  }

  private void checkSeveral(String field, JsonNode codes) throws IOException {
    List<Language> languages = new ArrayList<>();
    codes.forEach(code -> languages.add(Language.of(code.asText())));
    if (languages.isEmpty()) {
      findings.fault(
          "No document has a language code, such as de, in " + languageField + ".",
          "Name another field in clir.langField.");
      return;
    }
    findings.good(
        field
            + " is "
            + languages.stream().map(Language::displayName).collect(Collectors.joining(", "))
            + ", by each document's "
            + languageField
            + ".");
    JsonNode values =
        Findings.ask(
                () ->
                    core.select(
                        new Params()
                            .set("defType", "lucene")
                            .set("q", "*:*")
                            .set("rows", 0)
                            .set("facet", true)
                            .set("facet.field", Objects.requireNonNull(languageField))
                            .set("facet.method", "enum")
                            .set("facet.mincount", 1)
                            .set("json.nl", "map")))
            .at("/facet_counts/facet_fields")
            .path(languageField);
    for (Language language : languages) {
      if (!language.equals(from) && !missing.contains(language)) {
        checkPack(
            field,
            language,
            values.properties().stream()
                .map(Map.Entry::getKey)
                .filter(value -> Language.find(value).equals(Optional.of(language)))
                .collect(Collectors.joining(",", "{!terms f=" + languageField + "}", "")));
      }
    }
  }

  /** The field's stored texts in the documents that pass a filter, or else its commonest terms. */
  private List<String> sample(String field, String filter) {
    List<String> texts = new ArrayList<>();
    Findings.ask(
            () ->
                core.select(
                    new Params()
                        .set(QueryLog.OWN_REQUEST, "doctor")
                        .set("defType", "lucene")
                        .set("q", field + ":*")
                        .set("fq", filter)
                        .set("fl", field)
                        .set("rows", SAMPLE_DOCUMENTS)))
        .at("/response/docs")
        .forEach(document -> texts.add(Articles.text(document.path(field))));
    texts.removeIf(String::isBlank);
    return texts.isEmpty() ? commonTerms(field, filter) : texts;
  }

  /** Luke lists the terms of hidden documents too, so only those that /select finds are taken. */
  private List<String> commonTerms(String field, String filter) {
    Map<String, String> byQuery = new LinkedHashMap<>();
    for (JsonNode term :
        Findings.ask(
                () ->
                    core.request(
                        "/admin/luke", new Params().set("fl", field).set("numTerms", COMMON_WORDS)))
            .path("fields")
            .path(field)
            .path("topTerms")) {
      if (term.isTextual() && !term.asText().contains("${")) {
        byQuery.put("{!term f=" + field + "}" + term.asText(), term.asText());
      }
    }
    Params request =
        new Params()
            .set(QueryLog.OWN_REQUEST, "doctor")
            .set("defType", "lucene")
            .set("q", filter)
            .set("rows", 0)
            .set("facet", true);
    byQuery.keySet().forEach(query -> request.add("facet.query", query));
    JsonNode counts = Findings.ask(() -> core.select(request)).at("/facet_counts/facet_queries");
    byQuery.keySet().removeIf(query -> counts.path(query).asLong() == 0);
    return List.copyOf(byQuery.values());
  }

  private List<String> commonWords(String field, Language language, String filter) {
    Map<String, List<Word>> byKey =
        sample(field, filter).stream()
            .flatMap(text -> WordSplitter.of(language).contentWords(text).stream())
            .filter(
                word ->
                    word.text().codePoints().allMatch(Character::isLetter)
                        && Scripts.writes(language, word.text()))
            .collect(Collectors.groupingBy(Word::key, TreeMap::new, Collectors.toList()));
    return byKey.values().stream()
        .sorted(Comparator.comparingInt(words -> -words.size()))
        .limit(COMMON_WORDS)
        .map(words -> words.get(0).text())
        .toList();
  }

  /** Solr translates the field's own words back, as if the field were in the asker's language. */
  private void checkPack(String field, Language language, String filter) throws IOException {
    String pair = from + "-" + language;
    List<String> words = commonWords(field, language, filter);
    JsonNode answer;
    try {
      answer =
          core.select(
                  clir(words.isEmpty() ? "x" : String.join(", ", words))
                      .set("qf", field)
                      .set("f." + field + ".clir.lang", from)
                      .set("clir.from", language)
                      .set("clir.syntax", false)
                      .set("clir.spelling", false))
              .path("clir");
    } catch (BadInputException e) {
      missing.add(language);
      findings.fault(
          String.valueOf(e.getMessage()).replaceFirst(" Build it with .*", ""),
          "dragoman pack build "
              + pair
              + " --packs SOLR_HOME/packs; for a cluster, build it anywhere and run: dragoman pack"
              + " deploy "
              + pair
              + " --url "
              + core.server()
              + "/"
              + core.name());
      return;
    }
    if (described.add(language)) {
      describePack(pair, Language.find(answer.path("via").path(from.code()).asText()));
    }
    tryQueries(
        field,
        answer.path("words").findParents("origin").stream()
            .filter(item -> item.path("origin").asText().equals("pack"))
            .sorted(Comparator.comparingDouble(item -> -item.path("probability").asDouble()))
            .map(item -> item.path("text").asText())
            .distinct()
            .limit(SAMPLE_QUERIES)
            .toList());
  }

  private void describePack(String pair, Optional<Language> pivot) {
    if (pivot.isPresent()) {
      findings.note(
          "There is no " + pair + " pack, so queries go through " + pivot.get().displayName() + ".",
          "That loses some words. A pack of its own does better: dragoman pack build " + pair);
    } else {
      findings.good("The " + pair + " pack is there.");
    }
  }

  /** One word may be lost on the way back, so the analyzer is blamed only if several are. */
  private void tryQueries(String field, List<String> queries) throws IOException {
    for (String query : queries) {
      Params request = clir(query).set("qf", field).set("clir.from", from);
      long hits = core.select(request).at("/response/numFound").asLong();
      if (hits > 0) {
        findings.good(
            "The query '"
                + query
                + "' finds "
                + (hits == 1 ? "1 document" : hits + " documents")
                + " in "
                + field
                + "; edismax finds "
                + core.select(request.set("defType", "edismax")).at("/response/numFound").asLong()
                + ".");
        return;
      }
    }
    if (!queries.isEmpty()) {
      findings.note(
          "Nothing in " + field + " is found by '" + String.join("' or '", queries) + "'.",
          "Check that the field's analyzer suits its language.");
    }
  }
}
