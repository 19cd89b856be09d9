package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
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
import org.apache.solr.schema.SchemaField;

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
    String field = idField(request);
    return ids.stream()
        .map(id -> field + ":" + ClientUtils.escapeQueryChars(id))
        .collect(Collectors.joining(" OR ", "{!lucene}", ""));
  }

  /** The caller's parameters that say what may be found and how it is translated. */
  static ModifiableSolrParams inherited(SolrParams params) {
    ModifiableSolrParams inherited = new ModifiableSolrParams();
    params.forEach(
        param -> {
          if (param
              .getKey()
              .matches(
                  "fq|qf|mm|tie|q\\.op|uf|timeAllowed|shards\\.tolerant|clir\\..*|f\\..*\\.clir\\.lang")) {
            inherited.set(param.getKey(), param.getValue());
          }
        });
    return inherited;
  }

  static String idField(SolrQueryRequest request) {
    SchemaField id = request.getSchema().getUniqueKeyField();
    if (id == null) {
      throw new BadInputException("The schema has no uniqueKey, which this request needs.");
    }
    return id.getName();
  }
}
