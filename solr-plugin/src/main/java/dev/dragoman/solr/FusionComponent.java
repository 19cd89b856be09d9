package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.handling.ReadingHandler;
import dev.dragoman.internal.solr.handling.RequestLimits;
import dev.dragoman.internal.solr.query.ClirParams;
import dev.dragoman.internal.solr.query.ClirSection;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.schema.StoredText;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.solr.searching.Parameters;
import dev.dragoman.similarity.Fusion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.request.SolrQueryRequest;

/**
 * Fuses the rankings of any queries, given as {@code fuse.q}. It runs them, and replaces {@code q}
 * by the fused documents with their scores, so paging, facets and highlighting work as ever.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <searchComponent name="fusion" class="dev.dragoman.solr.FusionComponent"/>
 * <requestHandler name="/select" class="solr.SearchHandler">
 *   <arr name="first-components"><str>fusion</str></arr>
 * </requestHandler>
 * }</pre>
 */
public final class FusionComponent extends SearchComponent {
  private static final String QUERIES = "fuse.q";
  private static final int MAX_QUERIES = 10;
  private static final int DEFAULT_DEPTH = 100;

  /** Each document is a clause, so this stays under Solr's limit on clauses. */
  private static final int MAX_DOCUMENTS = 1000;

  @Override
  public void prepare(ResponseBuilder builder) throws IOException {
    if (builder.req.getParams().get(QUERIES) == null
        || Exchange.isShard(builder.req)
        || builder.req.getParams().get(InnerSearch.DEPTH) != null) {
      return;
    }
    ModifiableSolrParams params =
        Parameters.freeing(builder.req.getParams(), CommonParams.Q::equals, "_clir_fused_.");
    if (params.get("_clir_fused_.q") == null) {
      params.set("_clir_fused_.q", "");
    }
    builder.req.setParams(params);
    String[] queries = params.getParams(QUERIES);
    try (WorkLimit unused = RequestLimits.apply(builder.req)) {
      Fusion method = method(params);
      List<Double> weights = weights(params, queries.length);
      List<List<Fusion.Hit>> rankings = new ArrayList<>();
      for (String query : queries) {
        rankings.add(ranking(builder, query, method == Fusion.CLUSTER));
      }
      rewrite(
          builder.req,
          method.fuse(rankings, weights),
          queries,
          ClirSection.fieldsOf(builder.rsp.getValues()));
      ClirParams settings = new ClirParams(null, params);
      if (!settings.needsReport()) {
        ClirSection.removeUnlessWanted(builder.rsp.getValues(), settings);
      }
    } catch (WorkLimit.Reached late) {
      rewrite(builder.req, Map.of(), new String[0], List.of());
    } catch (BadInputException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    }
  }

  private static Fusion method(SolrParams params) {
    String name = params.get("fuse.method", "rrf");
    return Stream.of(Fusion.values())
        .filter(method -> method.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "fuse.method must be rrf, combsum, combmnz or cluster, not '" + name + "'."));
  }

  private static List<Double> weights(SolrParams params, int queries) {
    String given = params.get("fuse.weights");
    List<Double> weights =
        given == null
            ? Collections.nCopies(queries, 1.0)
            : Stream.of(given.split(","))
                .map(weight -> Rows.number(weight.strip()).orElse(-1))
                .toList();
    if (queries > MAX_QUERIES
        || weights.size() != queries
        || weights.stream().anyMatch(weight -> weight < 0 || weight > 1e6)) {
      throw new BadInputException(
          "Give at most "
              + MAX_QUERIES
              + " fuse.q, and in fuse.weights one number from 0 to 1000000 for each.");
    }
    return weights;
  }

  private static List<Fusion.Hit> ranking(ResponseBuilder builder, String query, boolean withWords)
      throws IOException {
    SolrParams params = builder.req.getParams();
    String id = InnerSearch.idField(builder.req);
    InnerSearch.Result found =
        new InnerSearch(builder.req, query)
            .run(
                (withWords ? "*" : id) + ",score",
                ReadingHandler.bounded(params, "fuse.depth", DEFAULT_DEPTH, MAX_DOCUMENTS));
    ClirSection.copy(found.response().getResponse(), builder.rsp.getValues());

    QueryFields fields = QueryFields.local(builder.req);
    return found.documents().stream()
        .map(
            hit ->
                new Fusion.Hit(
                    hit.getFieldValue(id).toString(),
                    ((Number) hit.getFieldValue("score")).doubleValue(),
                    StoredText.of(hit, fields)
                        .map(
                            text ->
                                WordSplitter.of(text.language()).contentWords(text.head()).stream()
                                    .map(Word::key)
                                    .toList())
                        .orElse(List.of())))
        .toList();
  }

  private static void rewrite(
      SolrQueryRequest request,
      Map<String, Double> fused,
      String[] queries,
      List<String> searched) {
    String clauses =
        fused.entrySet().stream()
            .limit(MAX_DOCUMENTS)
            .map(
                hit ->
                    InnerSearch.idField(request)
                        + ":\""
                        + ClientUtils.escapeQueryChars(hit.getKey())
                        + "\"^="
                        + String.format(Locale.ROOT, "%.9f", hit.getValue()))
            .collect(Collectors.joining(" OR "));
    ModifiableSolrParams params = new ModifiableSolrParams(request.getParams());
    params.set("q", fused.isEmpty() ? "-*:*" : clauses).set("defType", "lucene");
    if (params.get(HighlightParams.Q) == null) {
      StringJoiner highlighted = new StringJoiner(" ", "{!bool ", "}");
      for (int i = 0; i < queries.length; i++) {
        if (!queries[i].contains("{!knn")) {
          params.set("fused." + i, queries[i]);
          highlighted.add("should=$fused." + i);
        }
      }
      params.set(HighlightParams.Q, highlighted.toString());
    }
    if (params.get(HighlightParams.FIELDS) == null) {
      params.set(
          HighlightParams.FIELDS,
          searched.isEmpty() ? params.get("df", "") : String.join(" ", searched));
    }
    request.setParams(params);
  }

  @Override
  public void process(ResponseBuilder builder) {
    // The query component does the rest.
  }

  @Override
  public String getDescription() {
    return "Fuses the rankings of several queries";
  }
}
