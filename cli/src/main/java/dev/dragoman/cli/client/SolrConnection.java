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
import java.time.Duration;

/**
 * A core or collection. Solr's 400 becomes a {@link BadInputException} with Solr's message, and any
 * other failure an {@link IOException}. Thread-safe.
 */
public final class SolrConnection {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();

  private final String url;

  /** Takes a core's URL, or a server's for its core {@code docs}. */
  public SolrConnection(String address) {
    String base = (address.contains("://") ? address : "http://" + address).replaceFirst("/+$", "");
    try {
      URI uri = new URI(base);
      if (uri.getHost() == null
          || !uri.getScheme().matches("https?")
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
              + address
              + "' is not a Solr address. Write one such as http://127.0.0.1:8983/solr/docs.",
          e);
    }
  }

  public JsonNode select(Params params) throws IOException {
    return request("/select", params);
  }

  /** Sends parameters to a handler of the core. */
  public JsonNode request(String handler, Params params) throws IOException {
    return post(
        handler,
        "application/x-www-form-urlencoded; charset=UTF-8",
        params.set("wt", "json").encode().getBytes(UTF_8));
  }

  /** Sends documents or commands, as an object that Jackson can write, to the update handler. */
  public void update(Object body) throws IOException {
    post("/update?wt=json", "application/json", JSON.writeValueAsBytes(body));
  }

  private JsonNode post(String path, String type, byte[] body) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(PATIENCE)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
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
    String message =
        answer.path("error").path("msg").asText("HTTP status " + response.statusCode());
    return switch (response.statusCode()) {
      case HttpURLConnection.HTTP_OK -> {
        if (!answer.isObject()) {
          throw new IOException("What answers at " + url + " is not Solr.");
        }
        yield answer;
      }
      case HttpURLConnection.HTTP_BAD_REQUEST -> throw new BadInputException(message);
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
