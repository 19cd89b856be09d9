package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/**
 * Copies a document's text to the fields of its language: with {@code "lang": "de-CH"}, {@code
 * text} goes to {@code text_de} as well, and {@code lang} becomes {@code de}.
 *
 * <pre>{@code
 * <processor class="dev.dragoman.solr.LanguageRoutingProcessorFactory">
 *   <str name="fields">title,text</str>
 *   <str name="langField">lang</str>
 * </processor>
 * }</pre>
 */
public final class LanguageRoutingProcessorFactory extends UpdateRequestProcessorFactory {
  private List<String> fields = List.of();
  private String languageField = "";

  @Override
  public void init(NamedList<?> args) {
    SolrParams settings = InitArgs.of(args, getClass(), "fields", "langField");
    fields = List.of(settings.get("fields", "title,text").strip().split("\\s*,\\s*"));
    languageField = settings.get("langField", "lang");
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return new UpdateRequestProcessor(next) {
      @Override
      public void processAdd(AddUpdateCommand command) throws IOException {
        try {
          route(command.getSolrInputDocument());
        } catch (BadInputException e) {
          throw new SolrException(
              ErrorCode.BAD_REQUEST,
              "Document " + command.getPrintableId() + ": " + e.getMessage());
        }
        super.processAdd(command);
      }
    };
  }

  private void route(SolrInputDocument document) {
    if (document.hasChildDocuments()) {
      document.getChildDocuments().forEach(this::route);
    }
    if (fields.stream().noneMatch(field -> document.getFieldValue(field) != null)
        && !document.containsKey(languageField)) {
      return;
    }
    Object tag = document.getFieldValue(languageField);
    if (tag == null) {
      throw new BadInputException(
          "it has no '" + languageField + "' field. Give its language, such as \"de\".");
    }
    Language language = Language.of(tag.toString());
    document.setField(languageField, language.code());
    for (String field : fields) {
      Collection<Object> values = document.getFieldValues(field);
      if (values != null) {
        // After an atomic update, the copies from before are still here.
        document
            .getFieldNames()
            .removeIf(
                name ->
                    name.startsWith(field + "_")
                        && Language.find(name.substring(field.length() + 1)).isPresent()
                        && (name.equals(field + "_" + language)
                            || Objects.equals(
                                document.getFieldValue(field), document.getFieldValue(name))));
        values.forEach(value -> document.addField(field + "_" + language, value));
      }
    }
  }
}
