package dev.dragoman.internal.solr.handling;

import dev.dragoman.internal.io.WorkLimit;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QueryLimits;

/** Applies a request's {@code timeAllowed} and, from Solr 9.6 on, its other limits to our work. */
public final class RequestLimits {
  private static final String PARTIAL = SolrQueryResponse.RESPONSE_HEADER_PARTIAL_RESULTS_KEY;
  private static final boolean HAS_LIMITS =
      SolrCore.class.getResource("/org/apache/solr/search/QueryLimits.class") != null;

  private RequestLimits() {}

  /** Once a limit is reached, the response says that it is partial. */
  public static WorkLimit apply(SolrQueryRequest request) {
    // Solr makes its limits before it adds a handler's defaults, so they may lack this one.
    long millis = request.getParams().getLong(CommonParams.TIME_ALLOWED, -1);
    boolean others = HAS_LIMITS && Limits.exist();
    return WorkLimit.apply(
        millis <= 0 && !others
            ? null
            : () -> (others && Limits.areReached()) || (millis > 0 && isLate(request, millis)));
  }

  private static boolean isLate(SolrQueryRequest request, long millis) {
    boolean late = request.getRequestTimer().getTime() > millis;
    if (late) {
      markPartial();
    }
    return late;
  }

  /** Says that the results of the current request lack something. */
  public static void markPartial() {
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    if (info != null
        && info.getRsp() != null
        && info.getRsp().getResponseHeader() != null
        && !isPartial(info.getRsp())) {
      info.getRsp().getResponseHeader().add(PARTIAL, true);
    }
  }

  public static boolean isPartial(SolrQueryResponse response) {
    return response.getResponseHeader().get(PARTIAL) != null;
  }

  /** Loaded only where Solr has the class. */
  private static final class Limits {
    static boolean exist() {
      return QueryLimits.getCurrentLimits().isLimitsEnabled();
    }

    static boolean areReached() {
      return QueryLimits.getCurrentLimits().maybeExitWithPartialResults("clir");
    }
  }
}
