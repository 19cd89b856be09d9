package dev.dragoman.internal.solr.searching;

import java.security.Principal;
import java.util.List;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.servlet.HttpSolrCall;
import org.jspecify.annotations.Nullable;

/** A request that another one makes on its own core, as the same user. */
public final class InnerRequest extends SolrQueryRequestBase {
  private final SolrQueryRequest outer;

  public InnerRequest(SolrQueryRequest outer, SolrParams params) {
    // The time that the outer request has spent counts against timeAllowed.
    super(outer.getCore(), params, outer.getRequestTimer());
    this.outer = outer;
    // Access-control plugins look here for who is asking.
    for (String key : List.of("httpRequest", "httpMethod", CommonParams.PATH)) {
      Object value = outer.getContext().get(key);
      if (value != null) {
        getContext().put(key, value);
      }
    }
  }

  @Override
  public SolrIndexSearcher getSearcher() {
    return outer.getSearcher();
  }

  @Override
  public @Nullable Principal getUserPrincipal() {
    return outer.getUserPrincipal();
  }

  @Override
  public @Nullable HttpSolrCall getHttpSolrCall() {
    return outer.getHttpSolrCall();
  }
}
