package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.solr.update.Derivations;
import dev.dragoman.internal.solr.update.DocumentProcessor;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.jspecify.annotations.Nullable;

/**
 * Tells routing and the cutting into topics what an atomic update changes, which they cannot see in
 * the whole document that Solr makes of it. Put it before distribution. Thread-safe once
 * initialized.
 *
 * <pre>{@code
 * <processor class="dev.dragoman.solr.AtomicUpdateProcessorFactory">
 *   <str name="langField">lang</str>
 *   <str name="field">text</str>
 *   <str name="wholeField">whole_text</str>
 * </processor>
 * }</pre>
 */
public final class AtomicUpdateProcessorFactory extends UpdateRequestProcessorFactory {
  private String languageField = "";
  private String field = "";
  private String wholeField = "";

  @Override
  public void init(NamedList<?> args) {
    SolrParams settings = InitArgs.of(args, getClass(), "langField", "field", "wholeField");
    languageField = settings.get("langField", "lang");
    field = settings.get("field", "text");
    wholeField = settings.get("wholeField", "whole_text");
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    IndexSchema schema = request.getSchema();
    return new DocumentProcessor(next) {
      @Override
      protected void change(SolrInputDocument update) {
        if (update.values().stream().noneMatch(each -> isOperation(each.getValue()))) {
          return;
        }
        Object root =
            update.containsKey("_root_")
                ? update.getFieldValue("_root_")
                : request.getParams().get("_route_");
        if (root != null
            && String.valueOf(update.getFieldValue(InnerSearch.idField(request)))
                .matches(Pattern.quote(root + "#") + "\\d+")) {
          throw new BadInputException(
              "a passage is made of its parent. Update " + root + " instead.");
        }
        if (update.containsKey(languageField) && schema.hasExplicitField(Derivations.FIELD)) {
          Derivations.forgetGuess(update, languageField);
        }
        if (update.containsKey(field)
            && !update.containsKey(wholeField)
            && schema.hasExplicitField(wholeField)
            && update.getField(field).getValue() instanceof Map<?, ?> operation
            && operation.containsKey("set")
            && operation.get("set") == null) {
          update.setField(wholeField, operation);
        }
      }
    };
  }

  private static boolean isOperation(@Nullable Object value) {
    return value instanceof Map && !(value instanceof SolrInputDocument);
  }
}
