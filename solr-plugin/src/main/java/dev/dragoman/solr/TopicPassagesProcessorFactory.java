package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.segmenting.TopicSegmenter;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.solr.update.Derivations;
import dev.dragoman.internal.solr.update.DocumentProcessor;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.RealTimeGetComponent;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/**
 * Indexes a long document's topics as child documents, so that a search returns the part that
 * matters. The parent keeps its text stored, but not searchable. Put it after distribution, where
 * an atomic update has become a whole document, and before routing. With {@code onlyAgain}, it
 * handles only documents that were cut before, whose passages an atomic update would lose.
 *
 * <p>The factory is thread-safe once initialized. Each processor serves one update request.
 *
 * <pre>{@code
 * <processor class="dev.dragoman.solr.TopicPassagesProcessorFactory">
 *   <str name="field">text</str>
 *   <str name="wholeField">whole_text</str>
 *   <int name="minLength">2000</int>
 * </processor>
 * }</pre>
 */
public final class TopicPassagesProcessorFactory extends UpdateRequestProcessorFactory {
  private static final String LANGUAGE = "lang";
  private static final String PARENT = "parent_s";

  private String field = "";
  private String wholeField = "";
  private int minLength;
  private boolean onlyAgain;

  @Override
  public void init(NamedList<?> args) {
    SolrParams settings =
        InitArgs.of(args, getClass(), "field", "wholeField", "minLength", "onlyAgain");
    onlyAgain = settings.getBool("onlyAgain", false);
    field = settings.get("field", "text");
    wholeField = settings.get("wholeField", "whole_text");
    minLength = settings.getInt("minLength", 2000);
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return new DocumentProcessor(next) {
      /** Solr writes a field with nothing but doc values in place, and so only into the parent. */
      @Override
      protected void checkInPlace(AddUpdateCommand command) throws IOException {
        SolrInputDocument old =
            RealTimeGetComponent.getInputDocument(
                request.getCore(),
                command.getIndexedId(),
                command.getIndexedId(),
                null,
                Set.of(wholeField),
                RealTimeGetComponent.Resolution.DOC);
        if (old != null && old.containsKey(wholeField)) {
          throw new BadInputException(
              "it has passages, which an update in place would leave as they are. Set a stored"
                  + " field in the same update.");
        }
      }

      @Override
      protected void change(SolrInputDocument document) {
        if (rejoin(document) || !onlyAgain) {
          split(document, InnerSearch.idField(request));
        }
      }
    };
  }

  /** Gives a parent that was cut before its text back, or its new one, and says whether it was. */
  private boolean rejoin(SolrInputDocument document) {

    // Before a commit, Solr hands back the old passages too. They have been routed, unlike fresh
    // ones.
    if (document.hasChildDocuments()) {
      document
          .getChildDocuments()
          .removeIf(child -> child.containsKey(PARENT) && child.containsKey(Derivations.FIELD));
    }
    Object whole = document.getFieldValue(wholeField);
    if (whole == null
        || (document.hasChildDocuments()
            && document.getChildDocuments().stream()
                .anyMatch(child -> child.containsKey(PARENT)))) {
      return false;
    }
    Derivations.remove(document);
    document.removeField(wholeField);
    if (document.getFieldValue(field) == null) {
      document.setField(field, whole);
    }

    return true;
  }

  private void split(SolrInputDocument parent, String idField) {
    if (!(parent.getFieldValue(field) instanceof String text)
        || text.length() < minLength
        || parent.getField(field).getValueCount() > 1) {
      return;
    }
    Language language =
        LanguageRoutingProcessorFactory.languageOf(parent, LANGUAGE, List.of(field), Set.of());
    List<List<String>> topics =
        new TopicSegmenter(language)
            .segment(
                new SentenceSplitter(language).split(text).stream().map(Sentence::text).toList());
    if (topics.size() < 2) {
      return;
    }

    parent.removeField(field);
    // A passage has its parent's other fields, so that the same filters find it.
    SolrInputDocument shared = parent.deepCopy();
    shared.removeField("_version_");
    shared
        .entrySet()
        .removeIf(entry -> entry.getValue().getFirstValue() instanceof SolrInputDocument);
    for (int i = 0; i < topics.size(); i++) {
      SolrInputDocument passage = new SolrInputDocument();
      shared.forEach((name, value) -> passage.setField(name, value.deepCopy().getValue()));
      passage.setField(idField, parent.getFieldValue(idField) + "#" + (i + 1));
      passage.setField(PARENT, parent.getFieldValue(idField));
      passage.setField(
          field, String.join(language.code().matches("ja|zh") ? "" : " ", topics.get(i)));
      parent.addChildDocument(passage);
    }
    parent.setField(wholeField, text);
  }
}
