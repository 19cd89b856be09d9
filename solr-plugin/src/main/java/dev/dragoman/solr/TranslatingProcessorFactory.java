package dev.dragoman.solr;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.update.DocumentProcessor;
import dev.dragoman.similarity.DocumentTranslator;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/**
 * Translates documents as they are indexed: the text of their language fields goes, as weighted
 * terms, into a {@link TranslatedTextField}. Put it after the routing by language. With {@code
 * onlyAgain}, it handles only documents that were translated before, whose terms an atomic update
 * would lose.
 *
 * <p>The factory is thread-safe once initialized. Each processor serves one update request.
 *
 * <pre>{@code
 * <processor class="dev.dragoman.solr.TranslatingProcessorFactory">
 *   <str name="field">translated_en</str>
 * </processor>
 * }</pre>
 */
public final class TranslatingProcessorFactory extends UpdateRequestProcessorFactory {
  private static final String MARK = "_translated_";

  private final Map<Language, DocumentTranslator> translators = new ConcurrentHashMap<>();
  private String field = "";
  private boolean onlyAgain;

  @Override
  public void init(NamedList<?> args) {
    SolrParams settings = InitArgs.of(args, getClass(), "field", "onlyAgain");
    field = settings.get("field", "translated_en");
    onlyAgain = settings.getBool("onlyAgain", false);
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
    PackFolder.Lease lease = PackFolders.of(request.getCore()).lease();
    Map<Language, Translator> packs = new HashMap<>();
    QueryFields fields = QueryFields.local(request);
    return new DocumentProcessor(next) {
      @Override
      protected void change(SolrInputDocument document) throws IOException {
        if (onlyAgain && !document.containsKey(MARK)) {

          return;
        }
        if (request.getSchema().hasExplicitField(MARK)) {
          document.setField(MARK, field);
        }
        StringJoiner terms = new StringJoiner(" ");

        for (SolrInputField source : document) {
          Language from = fields.languageOfText(source.getName()).orElse(null);
          if (from != null && !from.equals(to) && !packs.containsKey(from)) {
            packs.put(from, lease.translator(from, to, false));
          }
          if (from != null && source.getValue() != null) {
            for (Object value : source.getValues()) {
              translator
                  .translate(value.toString(), packs.get(from))
                  .forEach(
                      (term, count) -> terms.add(term.replaceAll("[|\\s]", "_") + "|" + count));
            }
          }
        }

        document.setField(field, terms.toString());
      }

      @Override
      protected void doClose() {
        IOUtils.closeWhileHandlingException(lease);
      }
    };
  }
}
