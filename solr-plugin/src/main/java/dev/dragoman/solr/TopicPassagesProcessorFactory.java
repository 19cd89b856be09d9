package dev.dragoman.solr;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.segmenting.TopicSegmenter;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.solr.update.Derivations;
import dev.dragoman.internal.solr.update.DocumentProcessor;
import java.util.List;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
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

    Object whole = document.getFieldValue(wholeField);
    // One that a processor before distribution has just cut has no text, and has not been routed.
    if (whole == null
        || (document.hasChildDocuments()
            && document.getChildDocuments().stream()
                .noneMatch(child -> child.containsKey(Derivations.FIELD)))) {
      return false;
    }
    Derivations.remove(document);
    document.removeField(wholeField);
    if (document.getFieldValue(field) == null) {
      document.setField(field, whole);
    }
    if (document.hasChildDocuments()) {
      document.getChildDocuments().removeIf(child -> child.containsKey(PARENT));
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
