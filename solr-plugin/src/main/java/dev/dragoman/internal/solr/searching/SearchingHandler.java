package dev.dragoman.internal.solr.searching;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.handling.BadRequests;
import dev.dragoman.internal.solr.handling.ReadingHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.response.SolrQueryResponse;

/** A handler that searches through {@code /select}, and takes filters in JSON as that one does. */
public abstract class SearchingHandler extends ReadingHandler {
  private static final int MAX_JSON_CHARACTERS = 2 << 20;

  protected abstract void search(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException;

  /** Solr reads a JSON body only for its own search handler, so it is passed as a parameter. */
  @Override
  public void handleRequest(SolrQueryRequest request, SolrQueryResponse response) {
    try {
      BadRequests.run(() -> takeJsonBody(request));
    } catch (SolrException e) {
      response.setException(e);
      return;
    }
    super.handleRequest(request, response);
  }

  private static void takeJsonBody(SolrQueryRequest request) throws IOException {
    if (!(request instanceof SolrQueryRequestBase base) || request.getContentStreams() == null) {
      return;
    }
    ModifiableSolrParams params = new ModifiableSolrParams(request.getParams());
    List<ContentStream> rest = new ArrayList<>();
    for (ContentStream body : request.getContentStreams()) {
      String text = String.valueOf(body.getContentType()).contains("/json") ? read(body) : null;
      if (text != null && text.strip().startsWith("{")) {
        params.add(CommonParams.JSON, text);
      } else {
        rest.add(text == null ? body : new ContentStreamBase.StringStream(text));
      }
    }
    base.setContentStreams(rest);
    request.setParams(params);
  }

  private static String read(ContentStream body) throws IOException {
    try (Reader reader = body.getReader()) {
      StringWriter text = new StringWriter();
      if (IOUtils.copyLarge(reader, text, 0, MAX_JSON_CHARACTERS + 1L) > MAX_JSON_CHARACTERS) {
        throw new BadInputException(
            "A JSON request may have " + MAX_JSON_CHARACTERS + " characters.");
      }
      return text.toString();
    }
  }

  @Override
  protected final void handle(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    InnerSearch.readJson(request);
    request.setParams(
        SolrParams.wrapDefaults(
            request.getParams(), Parameters.languagesOfSelect(request.getCore())));
    search(request, response);
  }
}
