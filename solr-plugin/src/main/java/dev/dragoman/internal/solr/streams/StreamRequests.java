package dev.dragoman.internal.solr.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.searching.InnerRequest;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.solr.searching.Parameters;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.LocalSolrQueryRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.servlet.SolrRequestParsers;
import org.jspecify.annotations.Nullable;

/** Carries the parameters of a request to {@code /stream} to the searches that its streams make. */
public final class StreamRequests {
  /**
   * The argument in which a worker gets them, since {@code parallel()} sends it only an expression.
   */
  public static final String ARGUMENT = "request";

  /** What is meant for the stream alone. */
  private static final Set<String> OF_STREAM =
      Set.of("expr", "distrib", "workerID", "numWorkers", "partitionKeys", "explain");

  private StreamRequests() {}

  /** The current request's parameters as the value of {@link #ARGUMENT}; null outside a request. */
  public static @Nullable String encodeCurrent() {
    SolrRequestInfo asking = SolrRequestInfo.getRequestInfo();
    return asking == null || asking.getReq() == null
        ? null
        : HexFormat.of()
            .formatHex(
                paramsOf(asking.getReq(), null)
                    .toQueryString()
                    .replaceFirst("^\\?", "")
                    .getBytes(UTF_8));
  }

  /** A request as the user who asked, with the filters of that request and of its handler. */
  public static SolrQueryRequest open(SolrCore core, @Nullable String sent) {
    SolrRequestInfo asking = SolrRequestInfo.getRequestInfo();
    return asking == null || asking.getReq() == null
        ? new LocalSolrQueryRequest(core, decode(sent))
        : new InnerRequest(asking.getReq(), paramsOf(asking.getReq(), sent));
  }

  private static ModifiableSolrParams paramsOf(SolrQueryRequest asking, @Nullable String sent) {
    ModifiableSolrParams params = new ModifiableSolrParams(asking.getParams());
    if (sent != null
        && asking.getCore().getRequestHandler(asking.getPath())
            instanceof RequestHandlerBase handler) {
      // A client can write the argument too, so the handler's invariants must apply to it.
      ModifiableSolrParams resolved = Parameters.resolve(decode(sent), handler, asking.getCore());
      Parameters.all(params, CommonParams.FQ)
          .forEach(filter -> resolved.add(CommonParams.FQ, filter));
      params.getMap().putAll(resolved.getMap());
    }
    try (SolrQueryRequest request = new InnerRequest(asking, params)) {
      InnerSearch.readJson(request);
      ModifiableSolrParams kept =
          Parameters.freeing(request.getParams(), OF_STREAM::contains, "_clir_stream_.");
      kept.remove("_clir_stream_.expr");
      return kept;
    }
  }

  private static ModifiableSolrParams decode(@Nullable String sent) {
    try {
      return new ModifiableSolrParams(
          SolrRequestParsers.parseQueryString(
              new String(HexFormat.of().parseHex(Objects.toString(sent, "")), UTF_8)));
    } catch (IllegalArgumentException e) {
      throw new BadInputException("The argument '" + ARGUMENT + "' is for Dragoman's own use.", e);
    }
  }
}
