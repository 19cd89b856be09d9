package dev.dragoman.solr;

import dev.dragoman.internal.lexicon.FieldAnalysis;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.solr.query.TranslatedWords;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.SpellCheckComponent;
import org.apache.solr.handler.component.SpellCheckMergeData;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.spelling.SolrSpellChecker;
import org.apache.solr.spelling.SpellingOptions;
import org.apache.solr.spelling.SpellingResult;
import org.jspecify.annotations.Nullable;

/**
 * Solr's spellcheck, which leaves alone a word whose translations have found documents. The index
 * lacks such a word, so Solr's own would take it for a typing error. It has all the settings of
 * {@link SpellCheckComponent}. Thread-safe.
 *
 * <pre>{@code
 * <searchComponent name="spellcheck" class="dev.dragoman.solr.CrossLanguageSpellCheckComponent">
 *   <lst name="spellchecker">...</lst>
 * </searchComponent>
 * }</pre>
 */
public final class CrossLanguageSpellCheckComponent extends SpellCheckComponent {
  @Override
  protected @Nullable SolrSpellChecker getSpellChecker(SolrParams params) {
    SolrSpellChecker checker = super.getSpellChecker(params);
    return checker == null ? null : new Sparing(checker);
  }

  /** Another checker, which is not shown the translated words. */
  private static final class Sparing extends SolrSpellChecker {
    private final SolrSpellChecker checker;

    Sparing(SolrSpellChecker checker) {
      this.checker = checker;
    }

    @Override
    public SpellingResult getSuggestions(SpellingOptions options) throws IOException {
      Set<String> spared = new HashSet<>();
      SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
      for (String word : info == null ? List.<String>of() : TranslatedWords.of(info.getReq())) {
        spared.add(word.toLowerCase(Locale.ROOT));
        Alternative terms =
            new FieldAnalysis(checker.getQueryAnalyzer(), "", false).analyze(word, 0);
        if (terms != null) {
          terms.terms().forEach(term -> spared.add(Term.toString(term)));
        }
      }
      options.tokens =
          options.tokens.stream()
              .filter(token -> !spared.contains(token.toString().toLowerCase(Locale.ROOT)))
              .toList();
      return checker.getSuggestions(options);
    }

    @Override
    public void modifyRequest(ResponseBuilder builder, ShardRequest request) {
      checker.modifyRequest(builder, request);
    }

    @Override
    public SpellingResult mergeSuggestions(
        SpellCheckMergeData data, int wanted, int count, boolean extended) {
      return checker.mergeSuggestions(data, wanted, count, extended);
    }

    @Override
    public Analyzer getQueryAnalyzer() {
      return checker.getQueryAnalyzer();
    }

    @Override
    public String getDictionaryName() {
      return checker.getDictionaryName();
    }

    @Override
    public void reload(SolrCore core, SolrIndexSearcher searcher) throws IOException {
      checker.reload(core, searcher);
    }

    @Override
    public void build(SolrCore core, SolrIndexSearcher searcher) throws IOException {
      checker.build(core, searcher);
    }

    @Override
    public boolean isSuggestionsMayOverlap() {
      return checker.isSuggestionsMayOverlap();
    }
  }
}
