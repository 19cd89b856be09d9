package dev.dragoman.internal.solr.cloud;

import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;

/**
 * Searches the request's own core or collection through its {@code /select} handler, so that the
 * handler's defaults and filters apply and shards are reached as usual.
 */
public final class Searches {
  /** Marks an inner request, in which the handler's defaults must not start another fusion. */
  public static final String INNER = "_clir_inner_";

  private static final String FORMER_Q = "_clir_q_";
  private static final Pattern REFERENCE = Pattern.compile("(?<==)\\$q(?![\\w.])");
  private static final Pattern PRESENTATION =
      Pattern.compile(
          "(fuse|facet|hl|stats|group|json|expand|spellcheck|mlt|debug)(\\..*|Query)?|start|sort|cursorMark|rq|wt|version|fl|rows|qt|_clir_answers_");

  private Searches() {}

  public static QueryResponse select(SolrQueryRequest request, SolrParams params)
      throws IOException {
    try {
      // Not closed: that would close the node, which it only borrows.
      return new EmbeddedSolrServer(request.getCoreContainer(), request.getCore().getName())
          .query(new ModifiableSolrParams(params).set(INNER, true));
    } catch (SolrServerException e) {
      throw new IOException(e);
    }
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
