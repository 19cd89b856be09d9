package dev.dragoman.solr;

import dev.dragoman.internal.solr.handling.BadRequests;
import dev.dragoman.internal.solr.searching.Parameters;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/**
 * A search handler that shows no more than {@code /select} does. It applies that handler's
 * defaults, appends and invariants after its own, and runs that handler's components before those
 * that only it has. Thread-safe.
 *
 * <pre>{@code
 * <requestHandler name="/spell" class="dev.dragoman.solr.GuardedSearchHandler">
 *   <arr name="last-components"><str>spellcheck</str></arr>
 * </requestHandler>
 * }</pre>
 */
public final class GuardedSearchHandler extends SearchHandler {
  private @Nullable SolrCore core;

  @Override
  public void inform(SolrCore core) {
    super.inform(core);
    this.core = core;
  }

  /** A component of {@code /select} may add filters too. */
  @Override
  public List<SearchComponent> getComponents() {
    SearchHandler select = Parameters.select(Objects.requireNonNull(core));
    return equals(select)
        ? super.getComponents()
        : Stream.concat(select.getComponents().stream(), super.getComponents().stream())
            .distinct()
            .toList();
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws Exception {
    BadRequests.run(() -> request.setParams(Parameters.underSelect(request)));
    super.handleRequestBody(request, response);
  }

  @Override
  public String getDescription() {
    return "Searches under the filters of /select";
  }
}
