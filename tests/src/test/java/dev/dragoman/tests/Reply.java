package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;

/** What Solr answers over HTTP, whatever the status. */
record Reply(int status, String body) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Posts a form of name=value parameters. The user is null for nobody. */
  static Reply to(String url, String user, List<String> params)
      throws IOException, InterruptedException {
    return to(
        "POST", url, user, "application/x-www-form-urlencoded", encode(params).getBytes(UTF_8));
  }

  static Reply to(String method, String url, String user, String type, byte[] body)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .header("Content-Type", type)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (user != null) {
      request.header(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
    }
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), response.body());
  }

  static String encode(List<String> params) {
    return params.stream()
        .map(param -> param.split("=", 2))
        .map(param -> param[0] + "=" + URLEncoder.encode(param[1], UTF_8))
        .collect(Collectors.joining("&"));
  }

  /** The body of an answer that must have been a success. */
  JsonNode json() throws IOException {
    assertThat(status).as(body).isEqualTo(200);
    return new ObjectMapper().readTree(body);
  }

  List<String> ids() throws IOException {
    return json().path("response").findValuesAsText("id");
  }

  /** The body, and whatever is packed into it for the way between nodes. */
  String unpacked() {
    StringBuilder all = new StringBuilder(body);
    for (MatchResult packed : Pattern.compile("eJ[\\w-]{10,}").matcher(body).results().toList()) {
      try (InputStream in =
          new InflaterInputStream(
              new ByteArrayInputStream(Base64.getUrlDecoder().decode(packed.group())))) {
        all.append(new String(in.readAllBytes(), UTF_8));
      } catch (IOException | IllegalArgumentException notPacked) {
        all.append(' ');
      }
    }
    return all.toString();
  }
}
