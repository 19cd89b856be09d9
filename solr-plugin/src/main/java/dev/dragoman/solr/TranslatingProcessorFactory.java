package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.similarity.DocumentTranslator;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/**
 * Translates documents as they are indexed: the text of their language fields goes, as weighted
 * terms, into a {@link TranslatedTextField}. Put it after the routing by language.
 *
 * <pre>{@code
 * <processor class="dev.dragoman.solr.TranslatingProcessorFactory">
 *   <str name="field">translated_en</str>
 * </processor>
 * }</pre>
 */
public final class TranslatingProcessorFactory extends UpdateRequestProcessorFactory {
  private final Map<Language, DocumentTranslator> translators = new ConcurrentHashMap<>();
  private String field = "";

  @Override
  public void init(NamedList<?> args) {
    field = InitArgs.of(args, getClass(), "field").get("field", "translated_en");
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    if (!(request.getSchema().getFieldTypeNoEx(field) instanceof TranslatedTextField type)) {
      throw new SolrException(
          ErrorCode.BAD_REQUEST, "The field '" + field + "' must be a TranslatedTextField.");
    }
    Language to = type.language();
    DocumentTranslator translator = translators.computeIfAbsent(to, DocumentTranslator::new);
    PackFolder.Lease lease = CrossLanguageQParserPlugin.packsOf(request.getCore()).lease();
    Map<Language, Translator> packs = new HashMap<>();
    QueryFields fields = QueryFields.local(request);
    return new UpdateRequestProcessor(next) {
      @Override
      public void processAdd(AddUpdateCommand command) throws IOException {
        SolrInputDocument document = command.getSolrInputDocument();
        StringJoiner terms = new StringJoiner(" ");
        try {
          for (SolrInputField source : document) {
            Language from = fields.languageOfText(source.getName()).orElse(null);
            if (from != null && !from.equals(to) && !packs.containsKey(from)) {
              packs.put(from, lease.translator(from, to, false));
            }
            for (Object value :
                from == null || source.getValue() == null ? List.of() : source.getValues()) {
              translator
                  .translate(value.toString(), packs.get(from))
                  .forEach(
                      (term, count) -> terms.add(term.replaceAll("[|\\s]", "_") + "|" + count));
            }
          }
        } catch (BadInputException e) {
          throw new SolrException(
              ErrorCode.BAD_REQUEST,
              "Document " + command.getPrintableId() + ": " + e.getMessage());
        }
        document.setField(field, terms.toString());
        super.processAdd(command);
      }

      @Override
      protected void doClose() {
        IOUtils.closeWhileHandlingException(lease);
      }
    };
  }
}
