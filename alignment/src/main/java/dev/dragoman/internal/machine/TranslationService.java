package dev.dragoman.internal.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.fetch.Http;
import dev.dragoman.internal.fetch.Retries;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.jspecify.annotations.Nullable;

/** A translation service on the web. Its key goes to the one address, and into no message. */
public final class TranslationService implements LineTranslator {
  private static final String KEY_VARIABLE = "DRAGOMAN_SERVICE_KEY";

  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final int MAX_ANSWER_BYTES = 4 << 20;
  private static final int MAX_QUOTED = 300;

  /** A shorter key is a placeholder for a local server, and may be a word of the text. */
  private static final int MIN_SECRET_LENGTH = 12;

  private final ServiceApi api;
  private final URI endpoint;
  private final String key;
  private final String model;
  private final Http http;
  private final Reporter reporter;

  private record Answer(int status, JsonNode body) {
    /** Reads the body, and leaves it to be read again. */
    static Answer of(HttpResponse response) {
      ClassicHttpResponse whole = (ClassicHttpResponse) response;
      try {
        byte[] bytes =
            whole.getEntity() == null
                ? new byte[0]
                : whole.getEntity().getContent().readNBytes(MAX_ANSWER_BYTES);
        whole.setEntity(new ByteArrayEntity(bytes, null));
        return new Answer(response.getCode(), ServiceApi.parse(new String(bytes, UTF_8)));
      } catch (IOException broken) {
        whole.setCode(HttpStatus.SC_SERVICE_UNAVAILABLE);
        whole.setEntity(new StringEntity("{\"message\": \"the connection broke\"}"));
        return of(whole);
      }
    }

    /** A gateway sends status 200 before it hears from the model, and any error in the body. */
    JsonNode error() {
      return body.hasNonNull("error") ? body.path("error") : body.at("/choices/0/error");
    }

    boolean isError() {
      return status != HttpStatus.SC_OK || error().isTextual() || !error().isEmpty();
    }

    int meantStatus() {
      int code = error().path("code").asInt();
      return status != HttpStatus.SC_OK || !isError()
          ? status
          : code >= 400 && code < 600 ? code : HttpStatus.SC_BAD_GATEWAY;
    }
  }

  /** Whether a service is busy may show only in the body. */
  private final class WhileBusy extends Retries {
    @Override
    protected boolean isBusy(HttpResponse response) {
      return failure(Answer.of(response)) == ServiceApi.Failure.PASSING;
    }

    @Override
    protected void onWait(HttpResponse response, long seconds) {
      reporter.status(describe(Answer.of(response)) + " Trying again in " + seconds + " s.");
    }

    @Override
    protected boolean handleAsIdempotent(HttpRequest request) {
      return true;
    }
  }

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
    this.http = new Http(environment, PATIENCE, new WhileBusy());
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
  public boolean followsInstructions() {
    return api == ServiceApi.OPENAI;
  }

  @Override
  public List<String> translate(
      List<String> lines, LanguagePair pair, Assignment assignment, Path folder)
      throws IOException {
    Answer answer = post(api.request(lines, pair, assignment, key, model));
    List<String> translations =
        answer.isError() ? List.of() : api.translations(answer.body, lines.size(), assignment);
    if (translations.size() == lines.size()) {
      return translations.stream()
          .map(
              line ->
                  Cells.oneLine(key.length() < MIN_SECRET_LENGTH ? line : line.replace(key, "")))
          .toList();
    }
    ServiceApi.Failure failure = failure(answer);
    if (failure == ServiceApi.Failure.TOO_LARGE) {
      throw new TooLargeException(describe(answer));
    }
    throw new IOException(
        describe(answer)
            + (failure == ServiceApi.Failure.QUOTA ? " Its quota is used up." : "")
            + " What it translated before is kept, and the same command goes on from there.");
  }

  private ServiceApi.Failure failure(Answer answer) {
    return api.failure(answer.meantStatus(), answer.body);
  }

  private Answer post(ServiceApi.Request request) throws IOException {
    HttpPost post = new HttpPost(endpoint);
    post.setHeader("Accept", "application/json");
    request.headers().forEach(post::setHeader);
    post.setEntity(
        new ByteArrayEntity(
            new ObjectMapper().writeValueAsBytes(request.body()),
            ContentType.create("application/json")));
    try {
      return http.send(post, null, Answer::of);
    } catch (IOException e) {
      throw new IOException(
          name()
              + " cannot be reached ("
              + Http.reason(e)
              + "). What it translated before is kept.",
          e);
    }
  }

  private String describe(Answer answer) {
    if (!answer.isError()) {
      return name() + " did not answer with one translation for each line.";
    } else if (answer.meantStatus() == HttpStatus.SC_UNAUTHORIZED) {
      // Its own message may quote a part of the key.
      return name() + " does not accept the key in " + KEY_VARIABLE + ".";
    } else if (answer.meantStatus() < HttpStatus.SC_BAD_REQUEST) {
      return name()
          + " answered with HTTP status "
          + answer.status
          + ". A redirect is not followed, since the key would go along; name the final address in"
          + " --service-url.";
    }
    String said =
        Stream.of(answer.error().path("message"), answer.error(), answer.body.path("message"))
            .filter(JsonNode::isTextual)
            .findFirst()
            .map(JsonNode::asText)
            .orElse("");
    said = Cells.oneLine(key.isEmpty() ? said : said.replace(key, "[key]"));
    return name()
        + (answer.status == HttpStatus.SC_OK
            ? " answered with an error"
            : " answered with HTTP status " + answer.status)
        + (said.isEmpty()
            ? "."
            : " (" + said.substring(0, Math.min(said.length(), MAX_QUOTED)) + ").");
  }
}
