package dev.dragoman.solr;

import java.io.IOException;
import java.util.Collection;
import java.util.stream.Collectors;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;

/**
 * Searches the request's own core or collection through its {@code /select} handler, so that the
 * handler's defaults and filters apply and shards are reached as usual.
 */
final class Searches {
  private Searches() {}

  static QueryResponse select(SolrQueryRequest request, SolrParams params) throws IOException {
    try {
      // Not closed: that would close the node, which it only borrows.
      return new EmbeddedSolrServer(request.getCoreContainer(), request.getCore().getName())
          .query(params);
    } catch (SolrServerException e) {
      throw new IOException(e);
    }
  }

  /** A query for documents by their ids. */
  static String byIds(SolrQueryRequest request, Collection<String> ids) {
    String field = request.getSchema().getUniqueKeyField().getName();
    return ids.stream()
        .map(id -> field + ":" + ClientUtils.escapeQueryChars(id))
        .collect(Collectors.joining(" OR ", "{!lucene}", ""));
  }

  /** The caller's parameters that say what may be found and how it is translated. */
  static ModifiableSolrParams inherited(SolrParams params) {
    ModifiableSolrParams inherited = new ModifiableSolrParams();
    params.forEach(
        param -> {
          if (param.getKey().matches("fq|qf|timeAllowed|clir\\..*|f\\..*\\.clir\\.lang")) {
            inherited.set(param.getKey(), param.getValue());
          }
        });
    return inherited;
  }
}
