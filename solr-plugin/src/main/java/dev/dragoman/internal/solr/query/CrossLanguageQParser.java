package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.cloud.Planning;
import dev.dragoman.internal.solr.compat.ParserMetrics;
import dev.dragoman.internal.solr.edismax.Edismax;
import dev.dragoman.internal.solr.edismax.TranslatingEdismax;
import dev.dragoman.internal.solr.handling.RequestLimits;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Parses one {@code clir} query, and puts its translations into the response. */
public final class CrossLanguageQParser extends QParser {
  private final PackFolder packs;
  private final ParserMetrics metrics;
  private @Nullable QParser edismax;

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
  public @Nullable Query parse() throws SyntaxError {
    try (WorkLimit unused = RequestLimits.apply(req)) {
      return translate();
    } catch (WorkLimit.Reached e) {
      return new MatchNoDocsQuery("timeAllowed ran out during translation");
    } catch (BadInputException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // Edismax lets these out for a bad number among its parameters. Any other is a bug of ours.
      if (!new Edismax(req, localParams, params, recurseCount, flags).refusesNumbers(qstr)) {
        throw e;
      }
      throw new SolrException(
          ErrorCode.BAD_REQUEST,
          "tie must be from 0 to 1, and boosts and slops 0 or more: " + e.getMessage(),
          e);
    } catch (IOException e) {
      throw new SolrException(ErrorCode.SERVER_ERROR, e);
    }
  }

  private @Nullable Query translate() throws IOException, SyntaxError {
    if (InheritedBoosts.isTrial(req)) {
      return new MatchNoDocsQuery();
    }
    Deletions.refuse();
    Exchange exchange = Exchange.of(req);
    if (exchange.answerCoordinator(packs)) {
      return new MatchNoDocsQuery("only questions were asked");
    }
    ClirParams all = new ClirParams(localParams, params);
    ClirParams settings = takesExamples(all) ? all : all.withOwnExamplesOnly();
    Edismax own = new Edismax(req, localParams, params, recurseCount, flags);
    if (recurseCount > 0 && InheritedBoosts.holdClir(req)) {
      own =
          own.without(
              Edismax.BOOSTS.stream()
                  .filter(name -> localParams == null || localParams.get(name) == null)
                  .toList());
    }
    TypedText typed = new TypedText(qstr, settings, own, req);
    if (Examples.areAskedFor(settings) && !typed.text().isBlank()) {
      throw new BadInputException(
          "clir.like and clir.likeText take the place of the query. To add examples to a query, use"
              + " clir.relevant.");
    }
    TranslatedClauses addition = TranslatedClauses.NOTHING;
    if (Examples.areAskedFor(settings) || !typed.text().isBlank()) {
      long start = System.nanoTime();
      addition = exchange.plan(name(), () -> plan(typed, settings, start));
      SolrQueryResponse response = exchange.response();
      if (response != null && ClirSection.isNeeded(req, settings)) {
        MergedSection.addTo(response.getValues(), exchange.delegates());
      }
    }
    TranslatedWords.add(req, addition.translated());
    Map<String, Float> fields = addition.fields();
    edismax =
        TranslatingEdismax.parse(
            typed.forEdismax(), typed.on(fields), addition, () -> typed.outline(fields));
    return edismax.getQuery();
  }

  /** The main query does, and so may a part of it, unless the examples are to take its place. */
  private boolean takesExamples(ClirParams settings) {
    return !isFilter()
        && (recurseCount == 0
            ? Objects.equals(stringIncludingLocalParams, params.get(CommonParams.Q))
            : qstr == null || qstr.isBlank() || !Examples.areAskedFor(settings));
  }

  /** The same on the coordinator and on the shards. */
  private String name() {
    Map<String, List<String>> own = new TreeMap<>();
    new ModifiableSolrParams(localParams)
        .getMap()
        .forEach((name, values) -> own.put(name, Arrays.asList(values)));
    own.remove(QueryParsing.V);
    return own + Objects.toString(qstr, "");
  }

  private Planning.Planned plan(TypedText typed, ClirParams settings, long start)
      throws IOException {
    try (PackFolder.Lease lease = settings.lease(packs)) {
      PlannedQuery planned = PlannedQuery.of(req, typed, settings, packs, lease);
      return new Planning.Planned(
          planned.addition(),
          () -> {
            SolrQueryResponse response = Exchange.of(req).response();
            if (response != null) {
              ClirSection.addTo(req, response, settings, planned);
              metrics.record(
                  System.nanoTime() - start,
                  planned.report().entries().stream()
                      .filter(entry -> entry.kind() == TranslatedSpan.Kind.WORD)
                      .count(),
                  planned.report().untranslated().size());
            }
          });
    }
  }

  @Override
  public String[] getDefaultHighlightFields() {
    return edismax == null ? new String[0] : edismax.getDefaultHighlightFields();
  }

  @Override
  public @Nullable Query getHighlightQuery() throws SyntaxError {
    Query query = getQuery();
    return edismax == null ? query : edismax.getHighlightQuery();
  }

  @Override
  public void addDebugInfo(NamedList<Object> debug) {
    if (edismax != null) {
      edismax.addDebugInfo(debug);
      debug.remove("QParser");
    }
    super.addDebugInfo(debug);
  }
}
