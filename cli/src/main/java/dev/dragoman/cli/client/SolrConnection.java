package dev.dragoman.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A core or collection. Solr's 400 becomes a {@link BadInputException} with Solr's message, and any
 * other failure an {@link IOException}. Thread-safe.
 */
public final class SolrConnection {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofHours(2);
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();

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
    return send(handler, HttpRequest.newBuilder(URI.create(url + handler)));
  }

  /** Sends parameters to a handler of the core. */
  public JsonNode request(String handler, Params params) throws IOException {
    return post(
        handler,
        "application/x-www-form-urlencoded; charset=UTF-8",
        HttpRequest.BodyPublishers.ofString("wt=json&" + params.encode()));
  }

  /** Sends documents or commands, as an object that Jackson can write, to the update handler. */
  public void update(Object body) throws IOException {
    update(body, new Params());
  }

  public void update(Object body, Params params) throws IOException {
    post(
        "/update?wt=json&" + params.encode(),
        "application/json",
        HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
  }

  /** Sends commands, in JSON, to the Config API. */
  public void configure(String commands) throws IOException {
    JsonNode response =
        post("/config?wt=json", "application/json", HttpRequest.BodyPublishers.ofString(commands));
    if (response.has("errorMessages")) {
      throw new BadInputException("Solr refused the commands: " + response.path("errorMessages"));
    }
  }

  /** Sends a file as the body of a request. */
  public void upload(String handler, Params params, Path file) throws IOException {
    post(
        handler + "?" + "wt=json&" + params.encode(),
        "application/octet-stream",
        HttpRequest.BodyPublishers.ofFile(file));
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

  private JsonNode post(String path, String type, HttpRequest.BodyPublisher body)
      throws IOException {
    return send(
        path,
        HttpRequest.newBuilder(URI.create(url + path)).header("Content-Type", type).POST(body));
  }

  private JsonNode send(String path, HttpRequest.Builder builder) throws IOException {
    builder.timeout(PATIENCE);
    HttpRequest request =
        (user == null
                ? builder
                : builder.header(
                    "Authorization",
                    "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8))))
            .build();
    HttpResponse<byte[]> response;
    try {
      response = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException e) {
      throw new IOException(
          "No answer from Solr at " + url + ". Is it running? 'dragoman serve' starts one.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for Solr.");
    }
    JsonNode answer = parse(response.body());
    // The Config API has its reasons in the details.
    String message =
        answer.path("error").path("msg").asText("HTTP status " + response.statusCode())
            + answer.at("/error/details").findValues("errorMessages").stream()
                .map(reasons -> " " + reasons.path(0).asText())
                .limit(1)
                .collect(Collectors.joining());
    return switch (response.statusCode()) {
      case HttpURLConnection.HTTP_OK -> {
        if (!answer.isObject()) {
          throw new IOException("What answers at " + url + " is not Solr.");
        }
        yield answer;
      }
      case HttpURLConnection.HTTP_BAD_REQUEST -> throw new BadInputException(message);
      case HttpURLConnection.HTTP_UNAUTHORIZED, HttpURLConnection.HTTP_FORBIDDEN ->
          throw new IOException(
              "Solr at "
                  + url
                  + " refused "
                  + (user == null
                      ? "a request without a password. Give --user NAME:PASSWORD."
                      : "this user or password for this request."));
      case HttpURLConnection.HTTP_NOT_FOUND, HttpURLConnection.HTTP_BAD_METHOD ->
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

  private static JsonNode parse(byte[] body) {
    try {
      return JSON.readTree(body);
    } catch (IOException notJson) {
      return JSON.missingNode();
    }
  }
}
