package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.plan.Addition;
import dev.dragoman.internal.solr.cloud.RequestFacts;
import dev.dragoman.internal.solr.edismax.Edismax;
import dev.dragoman.internal.solr.edismax.TranslatingEdismax;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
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
    try (PackFolder.Lease lease = packs.lease()) {
      return parse(lease);
    } catch (RequestFacts.OutOfTime e) {
      return new MatchNoDocsQuery("timeAllowed ran out during translation");
    } catch (BadInputException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // Edismax lets these out for a bad number among its parameters.
      throw new SolrException(
          ErrorCode.BAD_REQUEST,
          "tie must be from 0 to 1, and boosts and slops 0 or more: " + e.getMessage(),
          e);
    } catch (IOException e) {
      throw new SolrException(ErrorCode.SERVER_ERROR, e);
    }
  }

  private @Nullable Query parse(PackFolder.Lease lease) throws IOException, SyntaxError {
    long start = System.nanoTime();
    RequestFacts facts = new RequestFacts(req, lease);
    if (facts.answerCoordinator()) {
      return new MatchNoDocsQuery("only questions were asked");
    }
    ClirParams settings = new ClirParams(localParams, params);
    TypedText typed =
        new TypedText(
            qstr, settings, new Edismax(req, localParams, params, recurseCount, flags), req);
    if (Examples.areAskedFor(settings) && !typed.text().isBlank()) {
      throw new BadInputException(
          "clir.like and clir.likeText take the place of the query. To add examples to a query, use"
              + " clir.relevant.");
    }
    Addition addition = Addition.NOTHING;
    if (Examples.areAskedFor(settings) || !typed.text().isBlank()) {
      QueryPlanning.Result planned =
          facts.complete(() -> new QueryPlanning(req, typed, settings, facts, lease).plan());
      if (!RequestFacts.isShard(req)) {
        ClirSection.addToResponse(settings, planned);
        metrics.record(System.nanoTime() - start, planned.report());
      }
      addition = planned.addition();
    }
    Map<String, Float> fields = addition.fields();
    edismax =
        TranslatingEdismax.parse(
            typed.forEdismax(), typed.on(fields), addition, () -> typed.outline(fields));
    return edismax.getQuery();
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
