package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.engine.FieldLanguage;
import dev.dragoman.internal.engine.Languages;
import dev.dragoman.internal.solr.handling.Registered;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.similarity.TranslationReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/** The {@code clir} section of a response, which shows what was searched for. */
public final class ClirSection {
  static final String NAME = "clir";

  /** Listed for a field whose language differs between collections or documents. */
  static final String LANGUAGES = "languages";

  private static final String FIELDS = "fields";

  private ClirSection() {}

  /** Adds the section, unless an earlier query of the request has: Solr parses {@code q} first. */
  static void addTo(
      SolrQueryRequest request,
      SolrQueryResponse response,
      ClirParams settings,
      PlannedQuery planned) {
    TranslationReport report = planned.report();
    Languages settled = planned.languages();
    if (response.getValues().get(NAME) != null || !isNeeded(request, settings)) {
      return;
    }
    List<String> allWarnings = new ArrayList<>(settled.warnings);
    // Examples nearly always have more words than fit, which is no cause for a warning.
    if (report.droppedTerms() > 0 && !Examples.areAskedFor(settings)) {
      allWarnings.add(
          "The query is long, so its "
              + report.droppedTerms()
              + " least useful terms were dropped to stay within the term budget (clir.maxTerms).");
    }
    if ((settings.gloss() || settings.digest() > 0)
        && !Registered.glosses(request.getCore(), request.getPath())
        && request.getParams().get(InnerSearch.DEPTH) == null) {
      allWarnings.add(
          "clir.gloss and clir.digest need dev.dragoman.solr.GlossComponent among the handler's"
              + " last-components.");
    }
    NamedList<Object> section = new SimpleOrderedMap<>();
    List<String> languages = settled.ofQuery.stream().map(Language::code).toList();
    section.add("from", languages.isEmpty() ? null : languages.get(0));
    section.add("detected", settings.from().isEmpty() ? languages : List.of());
    section.add(FIELDS, List.copyOf(planned.addition().fields().keySet()));
    section.add("fieldLanguages", describe(settled));
    section.add("via", settled.pivots);
    section.add("words", report.entries().stream().map(ClirSection::entry).toList());
    section.add("untranslated", report.untranslated());
    section.add("corrected", report.corrected());
    section.add("leftOut", report.leftOut());
    if (settings.getBool(ClirParams.PREFIX_SEARCH, false)) {
      section.add("completions", planned.completions());
    }
    section.add("feedback", planned.feedback());
    section.add("droppedTerms", report.droppedTerms());
    section.add("warnings", allWarnings);
    response.add(NAME, section);
  }

  /** An inner request always has one, since it names the fields that were searched. */
  static boolean isNeeded(SolrQueryRequest request, ClirParams settings) {
    return settings.needsReport() || request.getParams().get(InnerSearch.DEPTH) != null;
  }

  /** Takes out a section that was made only for Dragoman's own use. */
  public static void removeUnlessWanted(NamedList<Object> response, ClirParams settings) {
    if (!settings.report()) {
      response.remove(NAME);
    }
  }

  /** The fields that an inner request searched. */
  public static List<String> fieldsOf(NamedList<Object> response) {
    return response.get(NAME) instanceof NamedList<?> section
            && section.get(FIELDS) instanceof List<?> fields
        ? fields.stream().map(Object::toString).toList()
        : List.of();
  }

  /** The languages of a field that has several, in its documents or collections; else none. */
  public static Set<Language> languagesOf(String field, NamedList<Object> response) {
    return descriptionOf(field, response).get(LANGUAGES) instanceof List<?> codes
        ? codes.stream().map(code -> Language.of(code.toString())).collect(Collectors.toSet())
        : Set.of();
  }

  /** The language that a field was searched in. */
  public static Optional<Language> languageOf(String field, NamedList<Object> response) {
    return descriptionOf(field, response).get("language") instanceof String code
        ? Language.find(code)
        : Optional.empty();
  }

  private static NamedList<?> descriptionOf(String field, NamedList<Object> response) {
    return response.get(NAME) instanceof NamedList<?> section
            && section.get("fieldLanguages") instanceof NamedList<?> fields
            && fields.get(field) instanceof NamedList<?> own
        ? own
        : new NamedList<>();
  }

  /** The language that the query was taken to be in. */
  public static Optional<Language> askerOf(NamedList<Object> response) {
    return response.get(NAME) instanceof NamedList<?> section
            && section.get("from") instanceof String code
        ? Language.find(code)
        : Optional.empty();
  }

  /** For each word and phrase of the query, what was searched in each language, itself included. */
  public static List<Map<Language, Map<String, Double>>> searchedIn(NamedList<Object> response) {
    List<Map<Language, Map<String, Double>>> all = new ArrayList<>();
    for (NamedList<?> word :
        listsIn(response.get(NAME) instanceof NamedList<?> section ? section.get("words") : null)) {
      Map<Language, Map<String, Double>> ways = new HashMap<>();
      ((NamedList<?>) word.get("translations"))
          .forEach(
              (code, items) ->
                  listsIn(items).stream()
                      .filter(item -> (Boolean) item.get("searched"))
                      .forEach(
                          item ->
                              ways.computeIfAbsent(Language.of(code), unused -> new HashMap<>())
                                  .merge(
                                      item.get("text").toString(),
                                      ((Number) item.get("weight")).doubleValue(),
                                      Math::max)));
      ways.put(
          Language.of(word.get("from").toString()), Map.of(word.get("source").toString(), 1.0));
      all.add(ways);
    }
    return all;
  }

  private static List<NamedList<?>> listsIn(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().<NamedList<?>>map(item -> (NamedList<?>) item).toList()
        : List.of();
  }

  /** Passes on the section of an inner request, unless the outer one has its own. */
  public static void copy(NamedList<Object> inner, NamedList<Object> outer) {
    if (inner.get(NAME) != null && outer.get(NAME) == null) {
      outer.add(NAME, inner.get(NAME));
    }
  }

  private static NamedList<Object> describe(Languages settled) {
    NamedList<Object> all = new SimpleOrderedMap<>();
    settled.fields.forEach(
        (name, field) -> {
          NamedList<Object> concluded = new SimpleOrderedMap<>();
          concluded.add("language", Objects.toString(field.language(), null));
          concluded.add("reason", field.reason().name().toLowerCase(Locale.ROOT).replace('_', ' '));
          if (field.reason() == FieldLanguage.Reason.LANG_FIELD) {
            concluded.add(LANGUAGES, settled.ofDocuments.stream().map(Language::code).toList());
          }
          all.add(name, concluded);
        });
    return all;
  }

  private static NamedList<Object> entry(TranslationReport.Entry entry) {
    NamedList<Object> languages = new SimpleOrderedMap<>();
    entry
        .translations()
        .forEach(
            (language, items) ->
                languages.add(language.code(), items.stream().map(ClirSection::item).toList()));
    NamedList<Object> word = new SimpleOrderedMap<>();
    word.add("source", entry.source());
    word.add("from", entry.from().code());
    word.add("kind", entry.kind().name().toLowerCase(Locale.ROOT));
    word.add("translations", languages);
    return word;
  }

  private static NamedList<Object> item(TranslationReport.Item item) {
    NamedList<Object> translation = new SimpleOrderedMap<>();
    translation.add("text", item.text());
    translation.add("weight", Math.round(item.weight() * 1e4) / 1e4f);
    translation.add("probability", Math.round(item.probability() * 1e4) / 1e4f);
    translation.add("matches", item.matches());
    translation.add("origin", item.origin().name().toLowerCase(Locale.ROOT));
    translation.add("searched", item.searched());
    return translation;
  }
}
