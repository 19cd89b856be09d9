package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.similarity.CrossLanguageParser;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Parses one {@code clir} query, and puts its translations into the response. */
final class CrossLanguageQParser extends QParser {
  private final PackFolder packs;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> pivots = new TreeMap<>();
  private List<SearchField> fields = List.of();
  private @Nullable Query unboosted;

  CrossLanguageQParser(
      @Nullable String text,
      @Nullable SolrParams localParams,
      SolrParams params,
      SolrQueryRequest request,
      PackFolder packs) {
    super(text, localParams, params, request);
    this.packs = packs;
  }

  @Override
  public @Nullable Query parse() throws SyntaxError {
    try (PackFolder.Lease lease = packs.lease()) {
      ClirParams settings = new ClirParams(localParams, params);
      QueryFields queryFields = new QueryFields(req, settings.standard());
      EdismaxClauses edismax = new EdismaxClauses(this, settings.standard(), queryFields);
      if (qstr == null || qstr.isBlank()) {
        String alternative = settings.standard().get(DisMaxParams.ALTQ);
        Query query =
            alternative == null
                ? null
                : subQuery(alternative, QParserPlugin.DEFAULT_QTYPE).getQuery();
        return query == null ? new MatchNoDocsQuery("no query") : edismax.boosted(query);
      }
      CrossLanguageParser.Builder parser =
          new CrossLanguageParser.Builder(settings.from(), req.getSchema().getQueryAnalyzer())
              .setTie(settings.standard().getFloat(DisMaxParams.TIE, 0))
              .setRequireAll(
                  "AND".equalsIgnoreCase(settings.standard().get(QueryParsing.OP))
                      && settings.standard().get(DisMaxParams.MM) == null)
              .setMinShouldMatch(settings.minShouldMatch())
              .setMaxTerms(
                  settings.getInt(ClirParams.MAX_TERMS, CrossLanguageParser.DEFAULT_MAX_TERMS))
              .setSimilarSpellings(settings.getBool(ClirParams.SPELLING, true))
              .setSyntax(settings.getBool(ClirParams.SYNTAX, true))
              .setFieldSyntax(edismax);
      addFields(parser, settings, queryFields, lease);
      CrossLanguageParser.Result result =
          parser.build().parse(qstr, req.getSearcher().getIndexReader());
      ClirSection.addToResponse(settings.from(), result.report(), pivots, warnings);
      unboosted = result.query();
      return edismax.boosted(result.query());
    } catch (BadInputException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    } catch (IOException e) {
      throw new SolrException(ErrorCode.SERVER_ERROR, e);
    }
  }

  /**
   * A field that was asked for must have a pack. When all fields are searched, one document in a
   * stray language must not break every query, so there a missing pack is only a warning.
   */
  private void addFields(
      CrossLanguageParser.Builder parser,
      ClirParams settings,
      QueryFields queryFields,
      PackFolder.Lease lease)
      throws IOException {
    List<SearchField> named = queryFields.named();
    fields = named.isEmpty() ? queryFields.all() : named;
    Language from = settings.from();
    List<SearchField> unreachable = new ArrayList<>();
    for (SearchField field : fields) {
      Language language = field.language();
      if (language != null
          && !language.equals(from)
          && !packs.reaches(new LanguagePair(from, language))) {
        unreachable.add(field);
      }
    }
    boolean lenient = named.isEmpty() && unreachable.size() < fields.size();
    if (settings.getBool(ClirParams.EXPAND, false)) {
      parser.addTranslator(lease.paraphraser(from));
    }
    for (SearchField field : fields) {
      Language language = field.language();
      if (lenient && unreachable.contains(field)) {
        warnings.add(
            "There is no "
                + from
                + "-"
                + language
                + " pack, so "
                + field.name()
                + " is searched untranslated. Build it with 'dragoman pack build "
                + from
                + "-"
                + language
                + "'.");
        parser.addField(new SearchField(field.name(), null, field.boost()));
        continue;
      }
      if (language != null && !language.equals(from)) {
        Translator translator =
            lease.translator(from, language, settings.getBool(ClirParams.PARAPHRASE, true));
        translator.via().ifPresent(via -> pivots.put(language.code(), via.code()));
        parser.addTranslator(translator);
      }
      parser.addField(field);
    }
  }

  @Override
  public String[] getDefaultHighlightFields() {
    return fields.stream().map(SearchField::name).toArray(String[]::new);
  }

  @Override
  public Query getHighlightQuery() throws SyntaxError {
    Query query = getQuery();
    if (unboosted == null || "unified".equals(params.get(HighlightParams.METHOD, "unified"))) {
      return unboosted == null ? query : unboosted;
    }
    // The older highlighters know only Lucene's own queries, so they get the bare terms.
    Set<Term> terms = new TreeSet<>();
    unboosted.visit(QueryVisitor.termCollector(terms));
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    terms.stream()
        .limit(IndexSearcher.getMaxClauseCount())
        .forEach(term -> any.add(new TermQuery(term), Occur.SHOULD));
    return any.build();
  }
}
