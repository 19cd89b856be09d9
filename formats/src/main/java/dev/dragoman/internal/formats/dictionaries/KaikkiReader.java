package dev.dragoman.internal.formats.dictionaries;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.formats.dictd.DictionaryArticle;
import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Senses;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads Wiktionary as kaikki.org extracts it: one entry a line, as JSON. */
public final class KaikkiReader implements DictionaryReader {
  /** A longer gloss describes the word rather than translating it. */
  private static final int MAX_WORDS = 4;

  private static final Set<String> WIKTIONARY_NAMES =
      Set.of(
          "Slovene",
          "Bengali",
          "Serbo-Croatian",
          "Mandarin",
          "Tagalog",
          "Kyrgyz",
          "Uyghur",
          "Odia",
          "Sinhalese",
          "Greenlandic",
          "Chichewa",
          "Luganda",
          "Sotho",
          "West Frisian",
          "Ossetian",
          "Dhivehi",
          "Rwanda-Rundi",
          "Fula",
          "Northern Kurdish",
          "Central Kurdish",
          "Panjabi",
          "Romansch",
          "Guaraní",
          "Māori",
          "Swazi");

  private final TextFile file;
  private final LanguagePair pair;
  private final ObjectMapper json = new ObjectMapper();

  public KaikkiReader(TextFile file, LanguagePair pair) {
    this.file = file;
    this.pair = pair;
  }

  public static boolean accepts(TextFile file) {
    return file.peekText().startsWith("{")
        && file.peek(50).stream().anyMatch(line -> line.contains("\"lang_code\""));
  }

  @Override
  public String kind() {
    return "Wiktionary";
  }

  @Override
  public LanguagePair languages() {
    return pair;
  }

  @Override
  public void read(Entries entries) throws IOException {
    for (String line; (line = file.readLine()) != null; ) {
      JsonNode entry;
      try {
        entry = json.readTree(line);
      } catch (JsonProcessingException e) {
        throw file.fault("the JSON is malformed: " + e.getOriginalMessage());
      }
      int side = isIn(entry, pair.first()) ? 0 : isIn(entry, pair.second()) ? 1 : -1;
      if (side >= 0 && entry.path("word").isTextual()) {
        new DictionaryArticle(List.of(entry.path("word").asText()), senses(entry, side))
            .addTo(side == 0 ? entries : entries.reversed(), file.lineNumber());
      }
    }
  }

  /** Wiktionary files Bosnian, Croatian and Serbian as one language. */
  private static boolean isIn(JsonNode node, Language language) {
    String code = node.path("lang_code").asText(node.path("code").asText());
    return code.equals("sh")
        ? language.code().matches("bs|hr|sr")
        : Language.find(code).equals(Optional.of(language));
  }

  /**
   * Only the English edition glosses in English. Its names of languages are not always Java's, but
   * each other edition has its own word.
   */
  private static boolean isOfEnglishEdition(JsonNode entry, Language language) {
    String named = entry.path("lang").asText();
    return named.isEmpty()
        || named.contains(language.displayName())
        || named.contains(new ULocale(language.code()).getDisplayLanguage(ULocale.ENGLISH))
        || WIKTIONARY_NAMES.contains(named);
  }

  private List<DictionaryArticle.Sense> senses(JsonNode entry, int side) {
    Language other = pair.languages().get(1 - side);
    boolean glossed =
        other.equals(Language.ENGLISH) && isOfEnglishEdition(entry, pair.languages().get(side));
    List<DictionaryArticle.Sense> senses = new ArrayList<>(translations(entry, other));
    for (JsonNode sense : entry.path("senses")) {
      senses.addAll(translations(sense, other));
      JsonNode glosses = sense.path("glosses");
      if (glossed
          && !glosses.isEmpty()
          && !sense.has("form_of")
          && !sense.has("alt_of")
          && !labels(sense).matches(".*(form|alt)-of.*")) {
        senses.add(
            new DictionaryArticle.Sense(
                DictionaryNotes.split(glosses.path(glosses.size() - 1).asText(), ",;").stream()
                    .filter(gloss -> gloss.split(" ").length <= MAX_WORDS)
                    .toList(),
                Senses.byLabels(labels(sense))));
      }
    }
    return senses;
  }

  private static Collection<DictionaryArticle.Sense> translations(JsonNode node, Language into) {
    Map<String, List<String>> bySense = new LinkedHashMap<>();
    for (JsonNode translation : node.path("translations")) {
      if (isIn(translation, into)) {
        bySense
            .computeIfAbsent(translation.path("sense").asText(), unused -> new ArrayList<>())
            .addAll(
                DictionaryNotes.split(
                    translation
                        .path("word")
                        .asText()
                        .replaceAll("\\s+/\\s*|／|(?<=\\p{IsHan})/", " / "),
                    ""));
      }
    }
    return bySense.values().stream()
        .map(words -> new DictionaryArticle.Sense(words, Senses.byLabels(labels(node))))
        .toList();
  }

  private static String labels(JsonNode node) {
    return node.path("tags").toString().replace("\"", "");
  }
}
