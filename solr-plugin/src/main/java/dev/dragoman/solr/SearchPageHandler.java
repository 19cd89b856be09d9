package dev.dragoman.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.handling.ReadingHandler;
import dev.dragoman.internal.solr.handling.Registered;
import dev.dragoman.internal.solr.searching.InnerSearch;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.response.RawResponseWriter;
import org.apache.solr.response.SolrQueryResponse;

/**
 * Serves the search page, which talks to the core's {@code /select} and {@code /counterparts}. The
 * handler's {@code defaults}, such as {@code qf}, go with each of its requests.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <requestHandler name="/search" class="dev.dragoman.solr.SearchPageHandler"/>
 * }</pre>
 */
public final class SearchPageHandler extends ReadingHandler {
  private static final Pattern FILE = Pattern.compile("[a-z]+\\.(js|css)");
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  @Override
  public SolrRequestHandler getSubHandler(String subPath) {
    return this;
  }

  @Override
  protected void handle(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    String path = String.valueOf(request.getPath()).replaceAll("/$", "");
    String name = path.substring(path.lastIndexOf('/') + 1);
    if (path.equals(getPluginInfo().name)) {
      send(request, response, "text/html", read("index.html").replace("HANDLER", name));
    } else if (name.equals("settings")) {
      describe(request, response);
    } else {
      Matcher file = FILE.matcher(name);
      if (!file.matches()) {
        throw missing();
      }
      send(
          request,
          response,
          file.group(1).equals("js") ? "text/javascript" : "text/css",
          read(name));
    }
  }

  private static SolrException missing() {
    return new SolrException(ErrorCode.NOT_FOUND, "The search page has no such file.");
  }

  private static String read(String name) throws IOException {
    try (InputStream file = SearchPageHandler.class.getResourceAsStream("page/" + name)) {
      if (file == null) {
        throw missing();
      }
      return new String(file.readAllBytes(), UTF_8);
    }
  }

  private static void send(
      SolrQueryRequest request, SolrQueryResponse response, String type, String text) {
    request.setParams(new ModifiableSolrParams().set("wt", "raw"));
    response.setHttpCaching(false);
    response.setHttpHeader("Content-Security-Policy", POLICY);
    response.setHttpHeader("X-Content-Type-Options", "nosniff");
    response.add(
        RawResponseWriter.CONTENT,
        new ContentStreamBase.ByteArrayStream(
            text.getBytes(UTF_8), null, type + "; charset=utf-8"));
  }

  /** Tells the page which of the fields that it can show exist, and what to search with. */
  private void describe(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    response.add("idField", InnerSearch.idField(request));
    for (String usual : List.of("title", "lang", "url")) {
      String field = Objects.toString(getInitArgs().get(usual + "Field"), usual);
      response.add(
          usual + "Field", request.getSchema().getFieldOrNull(field) == null ? null : field);
    }
    String group = Objects.toString(getInitArgs().get("groupField"), "");
    response.add(
        "groupField",
        group.isEmpty() || request.getSchema().getFieldOrNull(group) == null ? null : group);
    response.add(
        "languages",
        PackFolders.of(request.getCore()).pairs().stream()
            .flatMap(pair -> pair.languages().stream())
            .map(Language::code)
            .distinct()
            .sorted()
            .toList());
    response.add("glosses", Registered.glosses(request.getCore(), "/select"));
    response.add("concordance", request.getCore().getRequestHandler("/concordance") != null);
    response.add(
        "suggestions",
        Stream.of(Objects.toString(getInitArgs().get("suggestions"), "").split("\\|"))
            .filter(query -> !query.isBlank())
            .toList());
    response.add(
        "params", defaults == null ? Map.of() : new ModifiableSolrParams(defaults).getMap());
  }

  @Override
  public String getDescription() {
    return "Serves Dragoman's search page";
  }
}
