package dev.dragoman.internal.solr.cloud;

import org.apache.solr.common.params.CommonParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QueryLimits;
import org.jspecify.annotations.Nullable;

/** A request's {@code timeAllowed} and, from Solr 9.6 on, its other limits. */
final class TimeLimit {
  private static final boolean HAS_LIMITS =
      SolrCore.class.getResource("/org/apache/solr/search/QueryLimits.class") != null;

  private final SolrQueryRequest request;
  private final long millis;

  TimeLimit(SolrQueryRequest request) {
    this.request = request;
    millis = request.getParams().getLong(CommonParams.TIME_ALLOWED, -1);
  }

  /** If so, the response says that it is partial. */
  boolean isReached(@Nullable SolrQueryResponse response) {
    if (HAS_LIMITS) {
      return Limits.areReached();
    }
    boolean late = millis > 0 && request.getRequestTimer().getTime() > millis;
    if (late && response != null) {
      Searches.markPartial(response);
    }
    return late;
  }

  /** Loaded only where Solr has the class. */
  private static final class Limits {
    static boolean areReached() {
      return QueryLimits.getCurrentLimits().maybeExitWithPartialResults("clir");
    }
  }
}
