package dev.dragoman.internal.solr.handling;

import com.fasterxml.jackson.core.sym.Name;
import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;

/** A handler that only reads, and answers bad input with a 400. */
public abstract class ReadingHandler extends RequestHandlerBase {
  protected abstract void handle(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException;

  @Override
  public final void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    BadRequests.run(() -> handle(request, response));
  }

  @Override
  public final Name getPermissionName(AuthorizationContext context) {
    return Name.READ_PERM;
  }

  /** A whole-number parameter within bounds. */
  public static int bounded(SolrParams params, String name, int fallback, int most) {
    int value = params.getInt(name, fallback);
    if (value < 1 || value > most) {
      throw new BadInputException(name + " must be from 1 to " + most + ", not " + value + ".");
    }
    return value;
  }
}
