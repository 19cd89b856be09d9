package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.cloud.RequestFacts;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.similarity.CrossLanguageParser;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Parses one {@code clir} query, and puts its translations into the response. */
public final class CrossLanguageQParser extends QParser {
  private final PackFolder packs;
  private final ParserMetrics metrics;
  private List<SearchField> fields = List.of();
  private @Nullable Query unboosted;

  private record Planned(
      CrossLanguageParser.Result result, Parsers parsers, List<String> feedback) {}

  public CrossLanguageQParser(
      @Nullable String text,
      @Nullable SolrParams localParams,
      SolrParams params,
      SolrQueryRequest request,
      PackFolder packs,
      ParserMetrics metrics) {
    super(text, localParams, params, request);
    this.packs = packs;
    this.metrics = metrics;
  }

  @Override
  public Query parse() throws SyntaxError {
    long start = System.nanoTime();
    try (PackFolder.Lease lease = packs.lease()) {
      RequestFacts facts = new RequestFacts(req, lease);
      if (facts.answerCoordinator()) {
        return new MatchNoDocsQuery("only questions were asked");
      }
      ClirParams settings = new ClirParams(localParams, params);
      QueryFields queryFields = new QueryFields(req, settings.standard(), facts);
      EdismaxClauses edismax = new EdismaxClauses(this, settings.standard(), queryFields);
      if ((qstr == null || qstr.isBlank()) && !Examples.areAskedFor(settings)) {
        String alternative = settings.standard().get(DisMaxParams.ALTQ);
        Query query =
            alternative == null
                ? null
                : subQuery(alternative, QParserPlugin.DEFAULT_QTYPE).getQuery();
        return query == null ? new MatchNoDocsQuery("no query") : edismax.boosted(query);
      }
      Planned planned = facts.complete(() -> plan(settings, facts, queryFields, edismax, lease));
      if (!RequestFacts.isShard(req)) {
        ClirSection.addToResponse(
            settings, planned.result.report(), planned.parsers, planned.feedback);
        metrics.record(System.nanoTime() - start, planned.result.report());
      }
      fields = planned.parsers.fields();
      unboosted = planned.result.query();
      return edismax.boosted(planned.result.query());
    } catch (RequestFacts.OutOfTime e) {
      return new MatchNoDocsQuery("timeAllowed ran out during translation");
    } catch (BadInputException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    } catch (IOException e) {
      throw new SolrException(ErrorCode.SERVER_ERROR, e);
    }
  }

  private Planned plan(
      ClirParams settings,
      RequestFacts facts,
      QueryFields queryFields,
      EdismaxClauses edismax,
      PackFolder.Lease lease)
      throws IOException {
    Parsers parsers = new Parsers(req, settings, queryFields, packs, lease);
    Examples examples = new Examples(req, settings, facts, queryFields, parsers);
    List<String> feedback = new ArrayList<>();
    if (!Examples.areAskedFor(settings)) {
      return new Planned(
          examples.expand(qstr, parsers.typed(qstr, edismax, facts), feedback), parsers, feedback);
    }
    if (qstr != null && !qstr.isBlank()) {
      throw new BadInputException(
          "clir.like and clir.likeText take the place of the query. To add examples to a query, use"
              + " clir.relevant.");
    }
    return new Planned(examples.like(), parsers, feedback);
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
