package dev.dragoman.internal.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.fetch.Connections;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A translation service on the web. Its key goes to the one address, and into no message. */
public final class TranslationService implements LineTranslator {
  private static final String KEY_VARIABLE = "DRAGOMAN_SERVICE_KEY";

  /** The waits double from a second, so these outlast a limit that is counted by the minute. */
  private static final int MAX_RETRIES = 7;

  private static final Duration MAX_WAIT = Duration.ofMinutes(5);
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final int MAX_ANSWER_BYTES = 4 << 20;
  private static final int MAX_QUOTED = 300;

  /** A shorter key is a placeholder for a local server, and may be a word of the text. */
  private static final int MIN_SECRET_LENGTH = 12;

  private final ServiceApi api;
  private final URI endpoint;
  private final String key;
  private final String model;
  private final Connections connections;
  private final Reporter reporter;

  private record Answer(int status, JsonNode body, String retryAfter) {}

  /** The address is the service's own if it is null, and the key comes from the environment. */
  public TranslationService(
      ServiceApi api,
      @Nullable String address,
      @Nullable String model,
      Map<String, String> environment,
      Reporter reporter) {
    this.api = api;
    this.key = environment.getOrDefault(KEY_VARIABLE, "").strip();
    this.model = Objects.requireNonNullElse(model, "");
    this.connections = new Connections(environment);
    this.reporter = reporter;
    if (!key.matches("[!-~]*")) {
      throw new BadInputException(
          KEY_VARIABLE + " holds a space or another character that no key has.");
    } else if (key.isEmpty()
        && (address == null || api == ServiceApi.DEEPL || api == ServiceApi.GOOGLE)) {
      throw new BadInputException("Put the service's key into the variable " + KEY_VARIABLE + ".");
    } else if (this.model.isBlank() == (api == ServiceApi.OPENAI)) {
      throw new BadInputException("--service-model goes with --service openai, which needs it.");
    }
    this.endpoint = endpointOf(address == null ? api.defaultAddress(key) : address, api);
  }

  /** People give a server, the base of its API or the whole endpoint. */
  private static URI endpointOf(String address, ServiceApi api) {
    Matcher parts =
        Pattern.compile("(https?://[^/?#@\\s]+)([^?#\\s]*?)/*(\\?[^#\\s]*)?")
            .matcher(address.strip());
    try {
      if (parts.matches()) {
        String path = parts.group(2);
        int shared = api.path.length();
        while (!path.endsWith(api.path.substring(0, shared))) {
          shared = api.path.lastIndexOf('/', shared - 1);
        }
        // Other makers' APIs for chat have bases of their own.
        String whole =
            api == ServiceApi.OPENAI && !path.isEmpty()
                ? path.replaceFirst("/chat/completions$", "") + "/chat/completions"
                : path + api.path.substring(shared);
        return new URI(parts.group(1) + whole + Objects.toString(parts.group(3), ""))
            .parseServerAuthority();
      }
    } catch (URISyntaxException e) {
      // Its message would show the address, which may hold a secret.
    }
    throw new BadInputException(
        "--service-url must be an address such as http://localhost:11434/v1, without a password.");
  }

  @Override
  public String name() {
    return api.title + " at " + endpoint.getAuthority();
  }

  @Override
  public String identity() {
    return String.join(" ", api.name(), endpoint.getAuthority() + endpoint.getPath(), model);
  }

  @Override
  public Limits limits() {
    return api.limits;
  }

  @Override
  public List<String> translate(List<String> lines, LanguagePair pair, Path folder)
      throws IOException {
    for (int retry = 0; ; retry++) {
      Answer answer = post(api.request(lines, pair, key, model));
      List<String> translations =
          answer.status == HttpURLConnection.HTTP_OK
              ? api.translations(answer.body, lines.size())
              : List.of();
      if (translations.size() == lines.size()) {
        return translations.stream()
            .map(
                line ->
                    Cells.oneLine(key.length() < MIN_SECRET_LENGTH ? line : line.replace(key, ""))
                        .strip())
            .toList();
      }
      ServiceApi.Failure failure = api.failure(answer.status, answer.body);
      Duration wait =
          Duration.ofSeconds(
              answer.retryAfter.matches("\\d{1,9}")
                  ? Long.parseLong(answer.retryAfter)
                  : 1L << retry);
      if (failure == ServiceApi.Failure.TOO_LARGE) {
        throw new TooLargeException(describe(answer));
      } else if (failure != ServiceApi.Failure.PASSING
          || retry == MAX_RETRIES
          || wait.compareTo(MAX_WAIT) > 0) {
        throw new IOException(
            describe(answer)
                + (failure == ServiceApi.Failure.QUOTA ? " Its quota is used up." : "")
                + " What it translated before is kept, and the same command goes on from there.");
      }
      reporter.status(describe(answer) + " Trying again in " + wait.toSeconds() + " s.");
      sleep(wait);
    }
  }

  private Answer post(ServiceApi.Request request) throws IOException {
    byte[] body = new ObjectMapper().writeValueAsBytes(request.body());
    HttpURLConnection connection = connections.open(endpoint);
    connection.setReadTimeout((int) PATIENCE.toMillis());
    connection.setRequestProperty("Content-Type", "application/json");
    connection.setRequestProperty("Accept", "application/json");
    request.headers().forEach(connection::setRequestProperty);
    connection.setDoOutput(true);
    // This also keeps Java from silently sending a request twice.
    connection.setFixedLengthStreamingMode(body.length);
    try {
      connection.connect();
    } catch (IOException e) {
      throw new IOException(
          name()
              + " cannot be reached ("
              + (e instanceof UnknownHostException ? "unknown host" : e.getMessage())
              + "). What it translated before is kept.",
          e);
    }
    try {
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body);
      }
      int status = connection.getResponseCode();
      try (InputStream in =
          status < HttpURLConnection.HTTP_BAD_REQUEST
              ? connection.getInputStream()
              : connection.getErrorStream()) {
        return new Answer(
            status,
            ServiceApi.parse(in == null ? "" : new String(in.readNBytes(MAX_ANSWER_BYTES), UTF_8)),
            Objects.toString(connection.getHeaderField("Retry-After"), ""));
      }
    } catch (IOException broken) {
      connection.disconnect();
      return new Answer(
          HttpURLConnection.HTTP_UNAVAILABLE,
          JsonNodeFactory.instance.objectNode().put("message", "the connection broke"),
          "");
    }
  }

  private String describe(Answer answer) {
    if (answer.status == HttpURLConnection.HTTP_OK) {
      return name() + " did not answer with one translation for each line.";
    } else if (answer.status == HttpURLConnection.HTTP_UNAUTHORIZED) {
      // Its own message may quote a part of the key.
      return name() + " does not accept the key in " + KEY_VARIABLE + ".";
    } else if (answer.status < HttpURLConnection.HTTP_BAD_REQUEST) {
      return name()
          + " answered with HTTP status "
          + answer.status
          + ". A redirect is not followed, since the key would go along; name the final address in"
          + " --service-url.";
    }
    String said =
        Stream.of("/error/message", "/error", "/message")
            .map(answer.body::at)
            .filter(JsonNode::isTextual)
            .findFirst()
            .map(JsonNode::asText)
            .orElse("");
    said = Cells.oneLine(key.isEmpty() ? said : said.replace(key, "[key]"));
    return name()
        + " answered with HTTP status "
        + answer.status
        + (said.isEmpty()
            ? "."
            : " (" + said.substring(0, Math.min(said.length(), MAX_QUOTED)) + ").");
  }

  private static void sleep(Duration wait) throws InterruptedIOException {
    try {
      Thread.sleep(wait.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while translating.");
    }
  }
}
