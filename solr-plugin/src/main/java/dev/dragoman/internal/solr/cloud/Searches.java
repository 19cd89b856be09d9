package dev.dragoman.internal.solr.cloud;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.handling.RequestLimits;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.BinaryResponseWriter;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.SchemaField;
import org.jspecify.annotations.Nullable;

/** Searches a request's own core or collection, as the same user and under the same filters. */
public final class Searches {
  /** Marks an inner request, in which the handler's defaults must not start another fusion. */
  public static final String INNER = "_clir_inner_";

  private static final String BETWEEN = "\uE000";
  private static final String SELECT = "/select";

  private static final String FORMER_Q = "_clir_q_";
  private static final Pattern REFERENCE = Pattern.compile("(?<==)\\$q(?![\\w.])");
  private static final Pattern PRESENTATION =
      Pattern.compile(
          "(fuse|facet|hl|stats|group|json|expand|spellcheck|mlt|debug)(\\..*|Query)?|start|sort|cursorMark|rq|wt|version|fl|rows|qt|omitHeader|echoParams");

  private Searches() {}

  /**
   * Searches through the request's own handler, whose defaults and filters are in its parameters
   * already. A request of another kind goes through {@code /select}, and gets that handler's too.
   */
  public static QueryResponse select(SolrQueryRequest request, SolrParams params)
      throws IOException {
    SolrCore core = request.getCore();
    SolrRequestHandler own =
        request.getPath() == null ? null : core.getRequestHandler(request.getPath());
    SolrQueryResponse response = new SolrQueryResponse();
    response.addResponseHeader(new SimpleOrderedMap<>());
    try (SolrQueryRequest inner =
        new InnerRequest(request, new ModifiableSolrParams(params).set(INNER, true))) {

      SolrRequestInfo.setRequestInfo(new SolrRequestInfo(inner, response));
      try {
        run(own instanceof SearchHandler search ? search : null, inner, response);

        QueryResponse parsed = new QueryResponse();
        parsed.setResponse(BinaryResponseWriter.getParsedResponse(inner, response));
        return parsed;
      } finally {
        SolrRequestInfo.clearRequestInfo();
        if (RequestLimits.isPartial(response)) {
          RequestLimits.markPartial();
        }
      }
    }
  }

  private static void run(
      @Nullable SearchHandler own, SolrQueryRequest inner, SolrQueryResponse response)
      throws IOException {
    try {
      if (own != null) {
        own.handleRequestBody(inner, response);
        return;
      }
      SolrRequestHandler select = inner.getCore().getRequestHandler(SELECT);
      if (select == null) {
        throw new BadInputException("This request needs a search handler named " + SELECT + ".");
      }
      inner.getContext().put(CommonParams.PATH, SELECT);
      select.handleRequest(inner, response);
      if (response.getException() != null) {
        throw response.getException();
      }
    } catch (IOException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  /** Those of the documents that the request's filters allow, with these fields, in any order. */
  public static List<SolrDocument> documents(
      SolrQueryRequest request, List<String> ids, String fields) throws IOException {
    if (ids.isEmpty()) {
      return List.of();
    }
    return select(
            request,
            inherited(freeingQ(request.getParams()))
                .set("defType", "lucene")
                .set(
                    "q",
                    "{!terms f=" + idField(request) + " separator=$_clir_between_ v=$_clir_ids_}")
                .set("_clir_between_", BETWEEN)
                .set("_clir_ids_", String.join(BETWEEN, ids))
                .set("fl", fields)
                .set("rows", ids.size()))
        .getResults();
  }

  /** A query for documents by their ids. */
  public static String byIds(SolrQueryRequest request, Collection<String> ids) {
    String field = idField(request);
    return ids.stream()
        .map(id -> field + ":" + ClientUtils.escapeQueryChars(id))
        .collect(Collectors.joining(" OR ", "{!lucene}", ""));
  }

  /**
   * The caller's parameters but for those that shape its page of results; filters may refer to any.
   */
  public static ModifiableSolrParams inherited(SolrParams params) {
    ModifiableSolrParams inherited = new ModifiableSolrParams();
    params.forEach(
        param -> {
          if (!PRESENTATION.matcher(param.getKey()).matches()) {
            inherited.set(param.getKey(), param.getValue());
          }
        });
    return inherited;
  }

  /** The parameters with {@code q} under another name, so that it is free for another query. */
  public static ModifiableSolrParams freeingQ(SolrParams params) {
    ModifiableSolrParams freed = new ModifiableSolrParams();
    params.forEach(
        param ->
            freed.set(
                param.getKey(),
                Stream.of(param.getValue())
                    .map(value -> REFERENCE.matcher(value).replaceAll("\\$" + FORMER_Q))
                    .toArray(String[]::new)));
    return params.get(FORMER_Q) != null ? freed : freed.set(FORMER_Q, params.get("q", ""));
  }

  public static String idField(SolrQueryRequest request) {
    SchemaField id = request.getSchema().getUniqueKeyField();
    if (id == null) {
      throw new BadInputException("The schema has no uniqueKey, which this request needs.");
    }
    return id.getName();
  }
}
