package dev.dragoman.internal.formats.collections;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Gives documents the fields id, lang, title and text, and refuses an id that comes twice. */
final class StandardFields {
  /** Each field's names in BEIR, MIRACL, Anserini and others; the first that is there counts. */
  private static final List<List<String>> NAMES =
      List.of(
          List.of("id", "_id", "docid", "doc_id", "docno"),
          List.of("lang"),
          List.of("title"),
          List.of("text", "contents"));

  private static final Pattern NO_LANGUAGE =
      Pattern.compile("(?i)\\s*(und|mul|mis|zxx|unknown|x-[\\w-]+|i-default)?([-_]\\w+)*\\s*");

  private final @Nullable Language language;
  private final Reporter reporter;
  private final Set<String> ids = new HashSet<>();
  private boolean warnedOfMetadata;

  StandardFields(@Nullable Language language, Reporter reporter) {
    this.language = language;
    this.reporter = reporter;
  }

  static boolean isId(String name) {
    return NAMES.get(0).contains(name.toLowerCase(Locale.ROOT));
  }

  /** How many documents there were. */
  int count() {
    return ids.size();
  }

  private ObjectNode flat(SourceDocument read) {
    Map<String, String> renamed = new HashMap<>();
    for (List<String> names : NAMES) {
      names.stream()
          .flatMap(
              name ->
                  read.fields().properties().stream()
                      .map(Map.Entry::getKey)
                      .filter(key -> key.strip().equalsIgnoreCase(name)))
          .findFirst()
          .ifPresent(key -> renamed.put(key, names.get(0)));
    }
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<String, JsonNode> field : read.fields().properties()) {
      JsonNode value = field.getValue();
      if (value.isObject() && field.getKey().equals("metadata")) {
        if (!value.isEmpty() && !warnedOfMetadata) {
          reporter.warn(read.file() + ": the nested field 'metadata' is left out.");
          warnedOfMetadata = true;
        }
      } else if (value.isObject()
          || StreamSupport.stream(value.spliterator(), false).anyMatch(JsonNode::isContainerNode)) {
        // Solr would take an object for an atomic update, or for a child document.
        throw read.fault(
            "the field '"
                + field.getKey()
                + "' is nested. A field holds a value or a list of values.");
      } else if (!value.isNull()) {
        fields.set(renamed.getOrDefault(field.getKey(), field.getKey()), value);
      }
    }
    return fields;
  }

  SourceDocument of(SourceDocument read) {
    ObjectNode fields = flat(read);
    SourceDocument document =
        new SourceDocument(fields, read.file(), read.line(), read.alternates());
    if (document.id().isBlank()) {
      throw read.fault("the document has no id.");
    }
    fields.put("id", document.id());
    if (!ids.add(document.id())) {
      throw read.fault("the id '" + document.id() + "' was used before.");
    }
    String tag = fields.path("lang").asText();
    if (!NO_LANGUAGE.matcher(tag).matches()) {
      fields.put(
          "lang",
          Language.find(tag)
              .orElseThrow(
                  () ->
                      read.fault(
                          "unknown language '" + tag + "'. Use a code such as en, de or zh-Hant."))
              .code());
    } else if (language != null) {
      fields.put("lang", language.code());
    } else {
      fields.remove("lang");
    }
    return document;
  }
}
