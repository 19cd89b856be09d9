package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.lexicon.FieldLexicon;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.searching.Parameters;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.core.SolrEventListener;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Builds what translated queries need of a new searcher's segments, before that takes queries. */
public final class Warming implements SolrEventListener {
  private static final System.Logger LOG = System.getLogger(Warming.class.getName());
  private static final int SAMPLE_WORDS = 6;

  private Warming() {}

  /** Only while the core is being made, since Solr's lists of listeners are not thread-safe. */
  public static void register(SolrCore core) {
    Warming warming = new Warming();
    core.registerFirstSearcherListener(warming);
    core.registerNewSearcherListener(warming);
  }

  @Override
  public void newSearcher(SolrIndexSearcher searcher, @Nullable SolrIndexSearcher current) {
    try (SolrQueryRequest request = requestOn(searcher, new ModifiableSolrParams());
        PackFolder.Lease lease = PackFolders.of(searcher.getCore()).lease()) {
      PackFolder packs = PackFolders.of(searcher.getCore());
      List<LanguagePair> pairs = packs.pairs();
      LocalFacts facts = new LocalFacts(searcher.getIndexReader(), Exchange.tablesOf(lease));
      for (SearchField field : fieldsOf(request, facts)) {
        Language language = Objects.requireNonNull(field.language());
        List<LanguagePair> own =
            pairs.stream().filter(each -> each.languages().contains(language)).toList();
        if (!own.isEmpty()) {
          facts.warm(
              field.name(),
              language,
              own.stream()
                  .map(pair -> pair.first().equals(language) ? pair.second() : pair.first())
                  .toList(),
              !new FieldLexicon(
                      searcher.getSchema().getQueryAnalyzer(),
                      FieldSlice.fieldOf(field.name()),
                      language,
                      false)
                  .stemsLikePacks());
        }
        if (current == null
            && QueryFields.local(request).languageOfText(field.name()).isPresent()) {
          for (LanguagePair pair : own) {
            search(
                searcher,
                field.name(),
                pair.first().equals(language) ? pair.reversed() : pair,
                packs);
          }
        }
      }
    } catch (IOException | SyntaxError | BadInputException | SolrException e) {
      // Queries will meet the same fault, and report it to those who can mend it.
      LOG.log(System.Logger.Level.INFO, "Cross-language search was not warmed: " + e.getMessage());
    }
  }

  /** Those with a language, and in each language those that {@code /select} searches by default. */
  private static Set<SearchField> fieldsOf(SolrQueryRequest request, LocalFacts facts)
      throws IOException {
    Set<SearchField> fields = new LinkedHashSet<>(QueryFields.local(request).all());
    QueryFields select = QueryFields.local(request, Parameters.ofSelect(request.getCore()));
    Set<String> searched = new HashSet<>(select.boosts().keySet());
    select.defaultField().ifPresent(searched::add);
    for (SearchField field : select.withoutOwnLanguage()) {
      if (searched.contains(field.name()) && field.language() != null) {
        fields.add(field);
      } else if (searched.contains(field.name())) {
        String languageField = select.languageField().orElseThrow();
        for (String code : facts.answer(new IndexQuestion.Languages(languageField)).keySet()) {
          fields.add(
              new SearchField(
                  new FieldSlice(field.name(), languageField, Language.of(code)).name(),
                  Language.of(code),
                  1));
        }
      }
    }
    return fields;
  }

  /**
   * A first query opens the packs, those for paraphrases too, and loads the analyzers and classes.
   */
  private static void search(
      SolrIndexSearcher searcher, String field, LanguagePair pair, PackFolder packs)
      throws IOException, SyntaxError {
    StringBuilder text = new StringBuilder("Dragoman");
    try (PackFolder.Lease lease = packs.lease()) {
      TranslationTable table = lease.translator(pair.first(), pair.second(), false).table();
      IntStream.range(0, SAMPLE_WORDS)
          .mapToObj(i -> table.ceiling((char) ('b' + 3 * i) + "ar"))
          .filter(Objects::nonNull)
          .forEach(word -> text.append(' ').append(word.forms().get(0)));
    }
    try (SolrQueryRequest request =
        requestOn(
            searcher,
            new ModifiableSolrParams().set("qf", field).set("clir.from", pair.first().code()))) {
      search(request, text.toString());
    }
  }

  /** Runs a query for nobody, with no filter. */
  public static void search(SolrQueryRequest request, String text) throws IOException, SyntaxError {
    Exchange.applyFilters(request, List.of());
    Query query = QParser.getParser(text, "clir", request).getQuery();
    if (query != null) {
      request.getSearcher().search(query, 1);
    }
  }

  /** A request that sees a searcher which is not yet the core's. */
  public static SolrQueryRequest requestOn(SolrIndexSearcher searcher, SolrParams params) {
    return new SolrQueryRequestBase(searcher.getCore(), params) {
      @Override
      public SolrIndexSearcher getSearcher() {
        return searcher;
      }
    };
  }

  @Override
  public void postCommit() {
    // Only a searcher has anything to warm.
  }

  @Override
  public void postSoftCommit() {
    // The same.
  }
}
