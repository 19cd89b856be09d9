package dev.dragoman.internal.learning.audit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Solr's answer to a search, and how long it took to come. */
record Response(JsonNode body, long nanos) {
  private static final int MAX_TITLE_LENGTH = 90;
  private static final Pattern TITLE =
      Pattern.compile("(?i)(.*_)?(title|headline|name|subject|label)(_.*)?");

  private static final Pattern CODE = Pattern.compile("[!-~]*\\d[!-~]*|");

  /** A translation as the {@code clir} section lists it. */
  record Translation(
      String text,
      String origin,
      double probability,
      double weight,
      boolean searched,
      boolean matches) {}

  /** A word, phrase, part of a compound or whole query, with its translations by language. */
  record Span(String source, String kind, Map<String, List<Translation>> byLanguage) {
    Stream<Translation> translations() {
      return byLanguage.values().stream().flatMap(List::stream);
    }

    /** The translations that bring hits, in the language that has the likeliest of them. */
    List<Translation> matching() {
      return byLanguage.values().stream()
          .map(all -> all.stream().filter(each -> each.searched && each.matches).toList())
          .max(
              Comparator.comparingDouble(
                  some -> some.stream().mapToDouble(Translation::probability).max().orElse(-1)))
          .orElse(List.of());
    }

    boolean holds(Span other) {
      return source.toLowerCase(Locale.ROOT).contains(other.source.toLowerCase(Locale.ROOT));
    }
  }

  long hits() {
    return body.at("/response/numFound").asLong();
  }

  List<JsonNode> documents() {
    return items(body.at("/response/docs")).toList();
  }

  boolean hasClirSection() {
    return body.has("clir");
  }

  Optional<Language> from() {
    return Language.find(body.at("/clir/from").asText());
  }

  List<String> warnings() {
    return items(body.at("/clir/warnings")).map(JsonNode::asText).toList();
  }

  List<Span> spans() {
    return items(body.at("/clir/words")).map(Response::spanOf).toList();
  }

  private static Span spanOf(JsonNode word) {
    Map<String, List<Translation>> byLanguage = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> language : word.path("translations").properties()) {
      byLanguage.put(
          language.getKey(), items(language.getValue()).map(Response::translationOf).toList());
    }
    return new Span(word.path("source").asText(), word.path("kind").asText(), byLanguage);
  }

  private static Translation translationOf(JsonNode item) {
    return new Translation(
        item.path("text").asText(),
        item.path("origin").asText(),
        item.path("probability").asDouble(),
        item.path("weight").asDouble(),
        item.path("searched").asBoolean(),
        item.path("matches").asBoolean());
  }

  /** The searched fields that are in another language than the query, by language. */
  Map<Language, List<String>> foreignFields() {
    Map<Language, List<String>> fields = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : body.at("/clir/fieldLanguages").properties()) {
      languagesOf(field.getValue())
          .filter(language -> !from().equals(Optional.of(language)))
          .distinct()
          .forEach(
              language ->
                  fields
                      .computeIfAbsent(language, unused -> new ArrayList<>())
                      .add(field.getKey()));
    }
    return fields;
  }

  /** Whether a searched field is in the query's own language. */
  boolean searchesOwnLanguage() {
    return items(body.at("/clir/fieldLanguages"))
        .flatMap(Response::languagesOf)
        .anyMatch(language -> from().equals(Optional.of(language)));
  }

  private static Stream<Language> languagesOf(JsonNode field) {
    return Stream.concat(Stream.of(field.path("language")), items(field.path("languages")))
        .flatMap(code -> Language.find(code.asText()).stream());
  }

  /** What each hit is called: its title, or else the beginning of its longest text. */
  List<String> titles() {
    return documents().stream().map(Response::titleOf).toList();
  }

  static String titleOf(JsonNode document) {
    List<Map.Entry<String, JsonNode>> fields = List.copyOf(document.properties());
    String title =
        fields.stream()
            .filter(field -> TITLE.matcher(field.getKey()).matches())
            .map(field -> textOf(field.getValue()))
            .max(Comparator.comparingInt(String::length))
            .filter(text -> !CODE.matcher(text).matches())
            .or(
                () ->
                    fields.stream()
                        .filter(field -> !field.getKey().matches("_.*_|id"))
                        .map(field -> textOf(field.getValue()))
                        .max(Comparator.comparingInt(String::length)))
            .orElse(document.path("id").asText());
    return title.codePointCount(0, title.length()) <= MAX_TITLE_LENGTH
        ? title
        : title.substring(0, title.offsetByCodePoints(0, MAX_TITLE_LENGTH)) + "…";
  }

  /** The text of a stored field, which may have several values. */
  static String textOf(JsonNode value) {
    return value.isArray()
        ? items(value).map(Response::textOf).collect(Collectors.joining(" "))
        : Cells.oneLine(value.isTextual() ? value.asText() : "");
  }

  private static Stream<JsonNode> items(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }
}
