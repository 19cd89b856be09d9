package dev.dragoman.solr;

import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.lexicon.FieldAnalysis;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.query.TranslatedWords;
import dev.dragoman.internal.solr.searching.Parameters;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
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
 * lacks such a word, so Solr's own would take it for a typing error. It suggests only words of
 * documents that the request's filters allow. It has all the settings of {@link
 * SpellCheckComponent}. Thread-safe.
 *
 * <pre>{@code
 * <searchComponent name="spellcheck" class="dev.dragoman.solr.CrossLanguageSpellCheckComponent">
 *   <lst name="spellchecker">...</lst>
 * </searchComponent>
 * }</pre>
 */
public final class CrossLanguageSpellCheckComponent extends SpellCheckComponent {

  /** So many times the suggestions are sought under filters, which may hide the best. */
  private static final int SPARE_SUGGESTIONS = 10;

  private static final int MAX_WITH_SPARES = 1000;

  /** The field of each dictionary that is made of documents. */
  private final Map<String, String> fields = new HashMap<>();

  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    for (Object each : args.getAll("spellchecker")) {
      // The Config API gives a list of maps.
      for (Object checker : each instanceof List<?> several ? several : List.of(each)) {
        Map<?, ?> settings =
            checker instanceof NamedList<?> named ? named.asMap(1) : (Map<?, ?>) checker;
        if (settings.get("field") != null && settings.get("sourceLocation") == null) {
          fields.put(
              Objects.toString(settings.get("name"), SolrSpellChecker.DEFAULT_DICTIONARY_NAME),
              settings.get("field").toString());
        }
      }
    }
  }

  @Override
  protected @Nullable SolrSpellChecker getSpellChecker(SolrParams params) {
    SolrSpellChecker checker = super.getSpellChecker(params);
    List<String> names = Parameters.all(params, SPELLCHECK_DICT);
    return checker == null
        ? null
        : new Sparing(
            checker,
            (names.isEmpty() ? Stream.of(SolrSpellChecker.DEFAULT_DICTIONARY_NAME) : names.stream())
                .map(fields::get)
                .filter(Objects::nonNull)
                .toList());
  }

  /**
   * Another checker, which is not shown the translated words, and whose suggestions are filtered.
   */
  private static final class Sparing extends SolrSpellChecker {
    private final SolrSpellChecker checker;
    private final List<String> fields;

    Sparing(SolrSpellChecker checker, List<String> fields) {
      this.checker = checker;
      this.fields = fields;
    }

    @Override
    public SpellingResult getSuggestions(SpellingOptions options) throws IOException {
      Set<String> spared = new HashSet<>();
      SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
      if (info != null) {
        for (String word : TranslatedWords.of(info.getReq())) {
          spared.add(word.toLowerCase(Locale.ROOT));
          Alternative terms =
              new FieldAnalysis(checker.getQueryAnalyzer(), "", false).analyze(word, 0);
          if (terms != null) {
            terms.terms().forEach(term -> spared.add(Term.toString(term)));
          }
        }
      }
      options.tokens =
          options.tokens.stream()
              .filter(token -> !spared.contains(token.toString().toLowerCase(Locale.ROOT)))
              .toList();
      ResponseBuilder builder = info == null ? null : info.getResponseBuilder();
      return builder == null || builder.getFilters() == null || fields.isEmpty()
          ? checker.getSuggestions(options)
          : visibleSuggestions(options, builder);
    }

    private SpellingResult visibleSuggestions(SpellingOptions options, ResponseBuilder builder)
        throws IOException {
      int wanted = Math.max(options.count, options.alternativeTermCount);
      int count = options.count;
      options.count = count > MAX_WITH_SPARES ? count : count * SPARE_SUGGESTIONS;
      SpellingResult result = checker.getSuggestions(options);
      options.count = count;
      IndexFacts index = Exchange.visibleTo(builder);
      // A word stays listed with no suggestion left, as a coordinator needs it from every shard.
      for (Map<String, Integer> suggestions : result.getSuggestions().values()) {
        int kept = 0;
        for (String suggestion : List.copyOf(suggestions.keySet())) {
          if (kept < wanted && isVisible(suggestion, index)) {
            kept++;
          } else {
            suggestions.remove(suggestion);
          }
        }
      }
      return result;
    }

    /** A suggestion to break a word has several terms. */
    private boolean isVisible(String suggestion, IndexFacts index) throws IOException {
      for (String field : fields) {
        if (index.isVisible(field, new BytesRef(suggestion))) {
          return true;
        }
      }
      String[] words = suggestion.split(" ", 2);
      return words.length == 2 && isVisible(words[0], index) && isVisible(words[1], index);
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
