package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.update.Derivations;
import dev.dragoman.internal.solr.update.DocumentProcessor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/**
 * Copies a document's text to the fields of its language: with {@code "lang": "de-CH"}, {@code
 * text} goes to {@code text_de} as well, and {@code lang} becomes {@code de}. Without {@code lang},
 * the language is detected: among those that the setting {@code languages} lists, if it is there.
 *
 * <p>The factory is thread-safe once initialized. Each processor serves one update request.
 *
 * <pre>{@code
 * <processor class="dev.dragoman.solr.LanguageRoutingProcessorFactory">
 *   <str name="fields">title,text</str>
 *   <str name="langField">lang</str>
 * </processor>
 * }</pre>
 */
public final class LanguageRoutingProcessorFactory extends UpdateRequestProcessorFactory {

  private final Set<Language> detectable = new LinkedHashSet<>();
  private List<String> fields = List.of();
  private String languageField = "";

  @Override
  public void init(NamedList<?> args) {
    SolrParams settings = InitArgs.of(args, getClass(), "fields", "langField", "languages");
    Stream.of(settings.get("languages", "").split("[,\\s]+"))
        .filter(tag -> !tag.isEmpty())
        .map(Language::of)
        .forEach(detectable::add);
    fields = List.of(settings.get("fields", "title,text").strip().split("\\s*,\\s*"));
    languageField = settings.get("langField", "lang");
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return new DocumentProcessor(next) {
      @Override
      protected void change(SolrInputDocument document) {
        route(document, request.getSchema().hasExplicitField(Derivations.FIELD));
      }
    };
  }

  private void route(SolrInputDocument document, boolean keepsTrack) {
    if (document.hasChildDocuments()) {
      document.getChildDocuments().forEach(child -> route(child, keepsTrack));
    }
    for (SolrInputField field : document) {
      if (field.getValue() == null) {
        continue;
      }
      for (Object value : field.getValues()) {
        if (value instanceof SolrInputDocument child) {
          route(child, keepsTrack);
        }
      }
    }
    boolean again = document.containsKey(Derivations.FIELD);
    Derivations.remove(document);
    if (fields.stream().allMatch(field -> document.getFieldValue(field) == null)
        && document.getFieldValue(languageField) == null) {
      return;
    }
    boolean guessed = statedIn(document, languageField).isEmpty();
    Language language = languageOf(document, languageField, fields, detectable);
    document.setField(languageField, language.code());
    if (guessed && keepsTrack) {
      Derivations.noteGuess(document, languageField);
    }
    for (String field : fields) {
      if (document.getFieldValue(field) != null) {
        String copy = field + "_" + language;
        if (again
            && document.getFieldValue(copy) != null
            && !document.getFieldValue(copy).equals(document.getFieldValue(field))) {
          throw new BadInputException(
              copy
                  + " has a text of its own, which the copy of "
                  + field
                  + " would replace. Remove one of the two.");
        }
        document.setField(copy, new ArrayList<>(document.getFieldValues(field)));
        if (keepsTrack) {
          Derivations.noteCopy(document, copy);
        }
      }
    }
  }

  /** The language that the document gives, or else that of its text. Numbers alone are English. */
  static Language languageOf(
      SolrInputDocument document, String languageField, List<String> fields, Set<Language> among) {
    Optional<Language> stated = statedIn(document, languageField);
    if (stated.isPresent()) {
      return stated.get();
    }
    String text =
        fields.stream()
            .map(document::getFieldValue)
            .filter(Objects::nonNull)
            .map(Object::toString)
            .collect(Collectors.joining("\n"));
    return LanguageDetector.detect(text, among)
        .orElse(among.stream().findFirst().orElse(Language.ENGLISH));
  }

  private static Optional<Language> statedIn(SolrInputDocument document, String languageField) {
    return Optional.ofNullable(document.getFieldValue(languageField))
        .map(Object::toString)
        .filter(tag -> !tag.isBlank())
        .map(Language::of);
  }
}
