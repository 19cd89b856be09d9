package dev.dragoman.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.fetch.Http;
import dev.dragoman.internal.fetch.Retries;
import java.io.CharConversionException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.http.io.entity.PathEntity;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.apache.hc.core5.http.io.support.ClassicRequestBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A core or collection. Solr's 400 becomes a {@link BadInputException} with Solr's message, and any
 * other failure an {@link IOException}. Thread-safe.
 */
public final class SolrConnection {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofHours(2);
  private static final Http HTTP =
      new Http(Map.of(), PATIENCE, new Retries(HttpStatus.SC_TOO_MANY_REQUESTS));

  private final String url;
  private final @Nullable String user;

  /** Takes a core's URL, or a server's for its core {@code docs}. */
  public SolrConnection(String address) {
    this(address, null);
  }

  /** The same, with a name and password that have a colon between them. */
  public SolrConnection(String address, @Nullable String user) {
    this.user = user;
    String base = (address.contains("://") ? address : "http://" + address).replaceFirst("/+$", "");
    try {
      URI uri = new URI(base);
      if (uri.getHost() == null
          || !uri.getScheme().matches("https?")
          || uri.getUserInfo() != null
          || uri.getRawQuery() != null
          || uri.getRawFragment() != null
          || uri.getPort() > 0xFFFF) {
        throw new URISyntaxException(base, "not a core");
      }
      url =
          base
              + (uri.getPath().isEmpty()
                  ? "/solr/docs"
                  : uri.getPath().equals("/solr") ? "/docs" : "");
    } catch (URISyntaxException e) {
      throw new BadInputException(
          "'"
              + address.replaceFirst("[^/]*@", "")
              + "' is not a Solr address. Write one such as http://127.0.0.1:8983/solr/docs, with"
              + " any password in --user.",
          e);
    }
  }

  public JsonNode select(Params params) throws IOException {
    return request("/select", params);
  }

  /**
   * Takes the documents of a search one by one, with a cursor. The request must sort by the key.
   */
  public void forEachDocument(Params request, Consumer<JsonNode> sink) throws IOException {
    // The limit that a handler has for searchers would cut pages short.
    request.set("timeAllowed", -1).set("omitHeader", false).set("shards.tolerant", false);
    for (String cursor = "", next = "*"; !next.equals(cursor); ) {
      cursor = next;
      JsonNode response = select(request.set("cursorMark", cursor));
      if (response.at("/responseHeader").has("partialResults") || !response.has("nextCursorMark")) {
        throw new IOException(
            "Solr at "
                + url
                + " returned only a part of its documents (partialResults). Raise the limits among"
                + " the invariants of /select, such as timeAllowed, or export the documents and"
                + " give their files.");
      }
      response.path("response").path("docs").forEach(sink);
      next = response.path("nextCursorMark").asText(cursor);
    }
  }

  /** The field that {@code /select} names as {@code clir.langField}, if it does. */
  public Optional<String> languageField() throws IOException {
    JsonNode response =
        select(
            new Params()
                .set("q", "*:*")
                .set("defType", "lucene")
                .set("rows", 0)
                .set("echoParams", "all")
                .set("omitHeader", false));
    return Optional.of(response.at("/responseHeader/params").path("clir.langField").asText())
        .filter(name -> !name.isBlank());
  }

  /** Reads from a handler that takes a POST for a change. */
  public JsonNode get(String handler) throws IOException {
    return send(handler, new HttpGet(url + handler));
  }

  /** Sends parameters to a handler of the core. */
  public JsonNode request(String handler, Params params) throws IOException {
    return post(
        handler,
        new StringEntity(
            "wt=json&" + params.encode(),
            ContentType.APPLICATION_FORM_URLENCODED.withCharset(UTF_8)));
  }

  /** Sends documents or commands, as an object that Jackson can write, to the update handler. */
  public void update(Object body) throws IOException {
    update(body, new Params());
  }

  public void update(Object body, Params params) throws IOException {
    post(
        "/update?wt=json&" + params.encode(),
        new ByteArrayEntity(JSON.writeValueAsBytes(body), ContentType.APPLICATION_JSON));
  }

  /** Sends commands, in JSON, to the Config API. */
  public void configure(String commands) throws IOException {
    JsonNode response =
        post("/config?wt=json", new StringEntity(commands, ContentType.APPLICATION_JSON));
    if (response.has("errorMessages")) {
      throw new BadInputException("Solr refused the commands: " + response.path("errorMessages"));
    }
  }

  /** Sends a file as the body of a request. */
  public void upload(String handler, Params params, Path file) throws IOException {
    post(
        handler + "?" + "wt=json&" + params.encode(),
        new PathEntity(file, ContentType.APPLICATION_OCTET_STREAM));
  }

  /** The address of the server, which ends in {@code /solr}. */
  public String server() {
    return url.substring(0, url.lastIndexOf('/'));
  }

  /** The name of the core or collection. */
  public String name() {
    return url.substring(url.lastIndexOf('/') + 1);
  }

  /** The server's own handlers. */
  public SolrConnection admin() {
    return new SolrConnection(server() + "/admin", user);
  }

  /** The cluster's part of the server's V2 API. */
  public SolrConnection api() {
    return new SolrConnection(server().replaceFirst("/[^/]*$", "/api/cluster"), user);
  }

  /** Asked first, since a single Solr logs an error for a question about its cluster. */
  public boolean saysItIsSingle() {
    try {
      return admin().request("/info/system", new Params()).path("mode").asText().equals("std");
    } catch (BadInputException | IOException notPermitted) {
      return false;
    }
  }

  /** The live replicas by shard. A Solr that is no cluster has one of each: this core. */
  public Map<String, List<SolrConnection>> replicas() throws IOException {
    if (saysItIsSingle()) {
      return Map.of("", List.of(this));
    }
    JsonNode cluster;
    try {
      cluster =
          admin()
              .request(
                  "/collections",
                  new Params().set("action", "CLUSTERSTATUS").set("collection", name()))
              .path("cluster");
    } catch (BadInputException noCluster) {
      return Map.of("", List.of(this));
    }
    Map<String, List<SolrConnection>> replicas = new TreeMap<>();
    for (JsonNode collection : cluster.path("collections")) {
      for (Map.Entry<String, JsonNode> shard : collection.path("shards").properties()) {
        for (JsonNode replica : shard.getValue().path("replicas")) {
          if (replica.path("state").asText().equals("active")) {
            replicas
                .computeIfAbsent(shard.getKey(), unused -> new ArrayList<>())
                .add(
                    new SolrConnection(
                        replica.path("base_url").asText() + "/" + replica.path("core").asText(),
                        user));
          }
        }
      }
    }
    if (replicas.isEmpty()) {
      throw new IOException("No replica of " + url + " is active.");
    }
    return replicas;
  }

  private JsonNode post(String path, HttpEntity body) throws IOException {
    return send(path, ClassicRequestBuilder.post(url + path).setEntity(body).build());
  }

  private record Reply(int statusCode, JsonNode body) {}

  private JsonNode send(String path, ClassicHttpRequest request) throws IOException {
    Reply response;
    try {
      response =
          HTTP.send(request, user, reply -> new Reply(reply.getCode(), parse(reply.getEntity())));
    } catch (IOException e) {
      throw new IOException(
          "No answer from Solr at " + url + ". Is it running? 'dragoman serve' starts one.", e);
    }
    JsonNode answer = response.body();
    // The Config API has its reasons in the details.
    String message =
        answer.path("error").path("msg").asText("HTTP status " + response.statusCode())
            + answer.at("/error/details").findValues("errorMessages").stream()
                .map(reasons -> " " + reasons.path(0).asText())
                .limit(1)
                .collect(Collectors.joining());
    return switch (response.statusCode()) {
      case HttpStatus.SC_OK -> {
        if (!answer.isObject()) {
          throw new IOException("What answers at " + url + " is not Solr.");
        }
        yield answer;
      }
      case HttpStatus.SC_BAD_REQUEST -> throw new BadInputException(message);
      case HttpStatus.SC_UNAUTHORIZED, HttpStatus.SC_FORBIDDEN ->
          throw new IOException(
              "Solr at "
                  + url
                  + " refused "
                  + (user == null
                      ? "a request without a password. Give --user NAME:PASSWORD."
                      : "this user or password for this request."));
      case HttpStatus.SC_NOT_FOUND, HttpStatus.SC_METHOD_NOT_ALLOWED ->
          throw new BadInputException(
              "There is no core or collection with this handler at "
                  + url
                  + path.replaceFirst("\\?.*", "")
                  + ". Check --url.");
      default ->
          throw new IOException(
              "Solr at " + url + " failed with status " + response.statusCode() + ": " + message);
    };
  }

  private static JsonNode parse(@Nullable HttpEntity body) throws IOException {
    try {
      return body == null ? JSON.missingNode() : JSON.readTree(EntityUtils.toByteArray(body));
    } catch (JsonProcessingException | CharConversionException notJson) {
      return JSON.missingNode();
    }
  }
}
