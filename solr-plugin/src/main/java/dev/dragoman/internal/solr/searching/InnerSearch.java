package dev.dragoman.internal.solr.searching;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.compat.SolrCompat;
import dev.dragoman.internal.solr.handling.RequestLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.lucene.search.Query;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.CursorMarkParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.request.json.RequestUtil;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SyntaxError;

/**
 * Searches a request's own core or collection, as the same user and under the same filters. It
 * keeps all of the request's parameters, since a filter may refer to any. A search request uses its
 * own handler. Any other uses {@code /select}, and obeys that handler's filters too. Not
 * thread-safe.
 */
public final class InnerSearch {
  /** How many inner searches deep a request is. In one, no fusion starts and nothing is glossed. */
  public static final String DEPTH = "_clir_inner_";

  private static final String SELECT = "/select";
  private static final String ID_SEPARATOR = "\uE000";
  private static final List<String> COMPONENTS =
      List.of(
          "facet", "hl", "stats", "group", "expand", "spellcheck", "mlt", "terms", "debugQuery");

  /** What shapes the caller's own page of results. */
  private static final Pattern PRESENTATION =
      Pattern.compile(
          "json(\\..*)?|q|defType|start|sort|cursorMark|rq|wt|version|fl|rows|qt|omitHeader|echoParams|debug");

  private static final Pattern TAGS =
      Pattern.compile("^\\{!(\\s*((tag|cache|cost)=[^\\s}]+|lucene))+\\s*}");

  private final SolrQueryRequest outer;
  private final SearchHandler handler;
  private final String path;
  private final String query;
  private final ModifiableSolrParams own = new ModifiableSolrParams();
  private final List<String> filters = new ArrayList<>();

  /**
   * What was found.
   *
   * @param response all of the last page's response
   * @param partial whether a limit or a dead shard may have cost some documents
   */
  public record Result(List<SolrDocument> documents, QueryResponse response, boolean partial) {}

  /**
   * Takes a query in the syntax of Solr's standard parser, which may begin with local parameters.
   */
  public InnerSearch(SolrQueryRequest outer, String query) {
    this.outer = outer;
    this.query = query;
    String asked = outer.getPath();
    path =
        asked != null && outer.getCore().getRequestHandler(asked) instanceof SearchHandler
            ? asked
            : SELECT;
    handler =
        outer.getCore().getRequestHandler(path) instanceof SearchHandler own
            ? own
            : Parameters.select(outer.getCore());
    COMPONENTS.forEach(name -> own.set(name, false));
  }

  /** Turns the JSON of a request that is no search into parameters, as Solr does for a search. */
  public static void readJson(SolrQueryRequest request) {
    if (request.getParams().stream()
        .anyMatch(param -> param.getKey().matches("json(\\.(?!nl$|wrf$).*)?"))) {
      ModifiableSolrParams params =
          Parameters.freeing(request.getParams(), "expandMacros"::equals, "_clir_json_.");
      try (SolrQueryRequest search = new InnerRequest(request, params.set("expandMacros", false))) {
        // Without defaults, Solr would take a short cut past json.filter.
        RequestUtil.processParams(
            Parameters.select(request.getCore()), search, new ModifiableSolrParams(), null, null);
        params = new ModifiableSolrParams(search.getParams());
      }
      params.getMap().keySet().removeIf(name -> name.matches("json(\\.(?!nl$|wrf$).*)?"));
      request.setParams(params.set("expandMacros", request.getParams().getParams("expandMacros")));
    }
  }

  /** A search for the documents with these ids, of which there is at least one. */
  public static InnerSearch byIds(SolrQueryRequest request, List<String> ids) {
    return new InnerSearch(
            request, "{!terms f=" + idField(request) + " separator=$_clir_between_ v=$_clir_ids_}")
        .set("_clir_between_", ID_SEPARATOR)
        .set("_clir_ids_", String.join(ID_SEPARATOR, ids));
  }

  /** The stored fields of those of the documents that the request's filters allow, in any order. */
  public static List<SolrDocument> documents(SolrQueryRequest request, List<String> ids)
      throws IOException {
    return ids.isEmpty() ? List.of() : byIds(request, ids).run("*", ids.size()).documents();
  }

  public static String idField(SolrQueryRequest request) {
    SchemaField id = request.getSchema().getUniqueKeyField();
    if (id == null) {
      throw new BadInputException("The schema has no uniqueKey, which this request needs.");
    }
    return id.getName();
  }

  /** Sets a parameter, or with no value removes it. References to it keep the caller's value. */
  public InnerSearch set(String name, String... values) {
    own.getMap().put(name, values);
    return this;
  }

  public InnerSearch filter(String filter) {
    filters.add(filter);
    return this;
  }

  /** Returns so many documents, with these fields. Unless a sort is set, the best come first. */
  public Result run(String fields, int rows) throws IOException {
    ModifiableSolrParams params = params().set(CommonParams.FL, fields);
    List<String> forcedRows = forcedOnShards(CommonParams.ROWS);
    int pageSize =
        forcedRows.isEmpty()
            ? rows
            : Math.max(1, Math.min(rows, Integer.parseInt(forcedRows.get(0).strip())));
    if (pageSize < rows && params.get(CursorMarkParams.CURSOR_MARK_PARAM) == null) {
      params.set(CursorMarkParams.CURSOR_MARK_PARAM, CursorMarkParams.CURSOR_MARK_START);
    }
    List<SolrDocument> documents = new ArrayList<>();
    while (true) {
      Result page =
          send(
              new ModifiableSolrParams(params)
                  .set(CommonParams.ROWS, Math.min(pageSize, rows - documents.size())));
      documents.addAll(page.documents);
      if (page.partial || page.documents.size() < pageSize || documents.size() >= rows) {
        return new Result(documents, page.response, page.partial);
      }
      params.set(CursorMarkParams.CURSOR_MARK_PARAM, page.response.getNextCursorMark());
    }
  }

  private ModifiableSolrParams params() {
    SolrParams resolved =
        path.equals(outer.getPath()) ? outer.getParams() : Parameters.underSelect(outer);
    int depth = resolved.getInt(DEPTH, 0) + 1;
    boolean alternative = needsAlternativeQuery();
    ModifiableSolrParams params =
        Parameters.freeing(
            resolved,
            name ->
                own.getMap().containsKey(name)
                    || PRESENTATION.matcher(name).matches()
                    || (alternative && name.equals(DisMaxParams.ALTQ)),
            "_clir_outer" + depth + "_.");
    params.set(DEPTH, depth).set(QueryParsing.DEFTYPE, "lucene");
    filters.forEach(filter -> params.add(CommonParams.FQ, filter));
    SchemaField id = outer.getSchema().getUniqueKeyField();
    if (id != null && (id.indexed() || id.hasDocValues())) {
      params.set(CommonParams.SORT, "score desc, " + id.getName() + " asc");
    }
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    if (info != null) {
      params.set(CommonParams.NOW, Long.toString(info.getNOW().toInstant().toEpochMilli()));
    }
    params.getMap().putAll(own.getMap());
    params.getMap().values().removeIf(values -> values.length == 0);
    return withQuery(params, depth);
  }

  /** The shards apply the handler's invariants again, so the query must get past those. */
  private ModifiableSolrParams withQuery(ModifiableSolrParams params, int depth) {
    String text = query;
    List<String> forcedFilters = forcedOnShards(CommonParams.FQ);
    if (!forcedFilters.isEmpty()) {
      String prefix = "_clir_part" + depth + "_";
      StringBuilder all = new StringBuilder("+{!query v=$" + prefix + "}");
      params.set(prefix, query);
      for (String filter : Parameters.all(params, CommonParams.FQ)) {
        if (!forcedFilters.contains(filter) && !filter.isBlank()) {
          String name = prefix + all.length();
          params.set(name, positive(filter));
          all.append(" +filter({!query v=$").append(name).append("})");
        }
      }
      text = all.indexOf(" +filter") < 0 ? query : all.toString();
    }
    return needsAlternativeQuery()
        ? params
            .set(QueryParsing.DEFTYPE, forcedOnShards(QueryParsing.DEFTYPE).get(0))
            .set(DisMaxParams.ALTQ, text)
        : params.set(CommonParams.Q, text);
  }

  /** Dismax and its kin do not read local parameters in q, but do in q.alt. */
  private boolean needsAlternativeQuery() {
    return forcedOnShards(QueryParsing.DEFTYPE).stream()
        .anyMatch(parser -> !parser.equals("lucene"));
  }

  /** Solr lets a filter that only excludes match all else, but no such clause of a query. */
  private String positive(String filter) {
    String clauses = TAGS.matcher(filter).replaceFirst("");
    try {
      Query parsed = clauses.contains("{!") ? null : QParser.getParser(clauses, outer).getQuery();
      return parsed != null && QueryUtils.isNegative(parsed) ? "*:* " + clauses : filter;
    } catch (SyntaxError e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private List<String> forcedOnShards(String name) {
    return outer.getCoreContainer().isZooKeeperAware()
            || outer.getParams().get(ShardParams.SHARDS) != null
        ? Parameters.invariant(name, handler, outer.getCore())
        : List.of();
  }

  private Result send(SolrParams params) throws IOException {
    SolrQueryResponse response = new SolrQueryResponse();
    response.addResponseHeader(new SimpleOrderedMap<>());
    QueryResponse parsed = new QueryResponse();
    try (SolrQueryRequest inner = new InnerRequest(outer, params)) {
      inner.getContext().put(CommonParams.PATH, path);
      SolrRequestInfo.setRequestInfo(new SolrRequestInfo(inner, response));
      try {
        handler.handleRequestBody(inner, response);
        if (response.getException() != null) {
          throw response.getException();
        }
        parsed.setResponse(SolrCompat.parsed(inner, response));
      } catch (IOException | RuntimeException e) {
        throw e;
      } catch (Exception e) {
        throw new IOException(e);
      } finally {
        SolrRequestInfo.clearRequestInfo();
      }
    }
    if (RequestLimits.isPartial(response)) {
      RequestLimits.markPartial();
    }
    return new Result(
        Objects.<List<SolrDocument>>requireNonNullElse(parsed.getResults(), List.of()),
        parsed,
        RequestLimits.isPartial(response));
  }
}
