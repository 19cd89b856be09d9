package dev.dragoman.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against servers on loopback that enforce what each service documents. */
class TranslationServiceTest {
  private static final String KEY = "secret-key-0123456789";
  private static final LanguagePair PAIR = LanguagePair.parse("no-en");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> LINES =
      IntStream.range(0, 140).mapToObj(i -> "\"}, linje " + i).toList();

  @TempDir Path folder;
  private HttpServer server;
  private final List<String> translated = new CopyOnWriteArrayList<>();
  private final List<String> messages = new CopyOnWriteArrayList<>();
  private final List<String> proxyLogins = new CopyOnWriteArrayList<>();
  private final AtomicInteger requests = new AtomicInteger();
  private final Map<Integer, Reply> instead = new ConcurrentHashMap<>();

  private record Reply(int status, Object body) {}

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          JsonNode body = JSON.readTree(exchange.getRequestBody());
          proxyLogins.addAll(
              exchange.getRequestHeaders().getOrDefault("Proxy-Authorization", List.of()));
          Reply reply = instead.get(requests.incrementAndGet());
          reply =
              reply != null
                  ? reply
                  : answer(exchange.getRequestURI().getPath(), exchange.getRequestHeaders(), body);
          exchange.getResponseHeaders().add("Retry-After", "0");
          exchange.getResponseHeaders().add("Location", "/elsewhere");
          exchange.sendResponseHeaders(reply.status, 0);
          JSON.writeValue(exchange.getResponseBody(), reply.body);
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Reply answer(String path, Headers headers, JsonNode body) throws IOException {
    String codes =
        body.path("source").asText(body.path("source_lang").asText())
            + " "
            + body.path("target").asText(body.path("target_lang").asText());
    String login = headers.getFirst("Authorization");
    if (path.equals("/v2/translate")
        && ("DeepL-Auth-Key " + KEY).equals(login)
        && codes.equals("NB EN-US")
        && body.path("text").size() <= 50) {
      return new Reply(
          200,
          Map.of(
              "translations",
              translate(body.path("text")).stream().map(text -> Map.of("text", text)).toList()));
    } else if (path.equals("/language/translate/v2")
        && KEY.equals(headers.getFirst("X-goog-api-key"))
        && codes.equals("no en")
        && body.path("q").size() <= 128
        && body.path("format").asText().equals("text")) {
      return new Reply(
          200,
          Map.of(
              "data",
              Map.of(
                  "translations",
                  translate(body.path("q")).stream()
                      .map(text -> Map.of("translatedText", text))
                      .toList())));
    } else if (path.equals("/translate")
        && body.path("api_key").asText().equals(KEY)
        && codes.equals("nb en")) {
      return body.path("q").size() > 10
          ? new Reply(400, Map.of("error", "Invalid request: request (32) exceeds text limit (10)"))
          : new Reply(200, Map.of("translatedText", translate(body.path("q"))));
    } else if (path.equals("/v1/chat/completions")
        && ("Bearer " + KEY).equals(login)
        && !body.at("/messages/0/content").asText().contains("linje")) {
      JsonNode lines = JSON.readTree(body.at("/messages/1/content").asText());
      ObjectNode numbered = JSON.createObjectNode();
      // A small model loses its way in a long list.
      (lines.size() > 15 ? List.of("One line.") : translate(lines))
          .forEach(text -> numbered.put(String.valueOf(numbered.size() + 1), text));
      return new Reply(
          200,
          Map.of(
              "choices",
              List.of(
                  Map.of(
                      "message",
                      Map.of("content", "<think>{hm}</think>```json\n" + numbered + "\n```")))));
    }
    return new Reply(400, Map.of("message", "not as documented"));
  }

  private List<String> translate(JsonNode lines) {
    List<String> texts =
        StreamSupport.stream(lines.spliterator(), false).map(JsonNode::asText).toList();
    translated.addAll(texts);
    return texts.stream().map(text -> text.replace("linje", "line")).toList();
  }

  private Map<String, String> run(ServiceApi api) throws IOException {
    Reporter reporter =
        new Reporter() {
          @Override
          public void warn(String message) {
            messages.add(message);
          }

          @Override
          public void status(String message) {
            messages.add(requests + " sent: " + message);
          }
        };
    String base =
        Map.of(ServiceApi.DEEPL, "/v2/", ServiceApi.LIBRETRANSLATE, "/translate")
            .getOrDefault(api, "");
    return new KeptTranslations(
            new TranslationService(
                api,
                "http://127.0.0.1:" + server.getAddress().getPort() + base,
                api == ServiceApi.OPENAI ? "small" : null,
                Map.of("DRAGOMAN_SERVICE_KEY", KEY + "\n"),
                reporter),
            true)
        .translate(LINES, PAIR, folder, reporter);
  }

  @Test
  void eachServiceIsRetriedWhenBusyAndStopsAtItsQuotaWithoutLosingALine() throws IOException {
    for (ServiceApi api : ServiceApi.values()) {
      Stream.of(translated, messages).forEach(List::clear);
      instead.clear();
      requests.set(0);
      instead.put(
          1,
          api == ServiceApi.GOOGLE
              ? new Reply(403, Map.of("error", Map.of("message", "User Rate Limit Exceeded")))
              : new Reply(429, Map.of()));
      instead.put(
          api == ServiceApi.GOOGLE ? 3 : 4,
          switch (api) {
            case DEEPL -> new Reply(456, Map.of("message", "Quota exceeded"));
            case GOOGLE ->
                new Reply(403, Map.of("error", Map.of("message", "Daily Limit Exceeded")));
            case LIBRETRANSLATE ->
                new Reply(403, Map.of("error", "Too many request limits violations"));
            case OPENAI -> new Reply(429, Map.of("error", Map.of("type", "insufficient_quota")));
          });
      assertThatThrownBy(() -> run(api))
          .hasMessageContaining(
              api == ServiceApi.LIBRETRANSLATE ? "violations" : "quota is used up");
      assertThat(messages.get(0)).startsWith("0 sent").contains("127.0.0.1", "1,710 characters");
      assertThat(run(api)).hasSize(LINES.size()).containsEntry("\"}, linje 7", "\"}, line 7");
      assertThat(translated).as(api.name()).isEqualTo(LINES);
    }
  }

  @Test
  void theKeyFollowsNoRedirectAndIsNeverShownOrStored() throws IOException {
    instead.put(1, new Reply(307, Map.of()));
    assertThatThrownBy(() -> run(ServiceApi.DEEPL))
        .hasMessageContaining("redirect is not followed");
    assertThat(requests).hasValue(1);
    instead.put(2, new Reply(401, Map.of("error", Map.of("message", "Wrong key secret-***789"))));
    assertThatThrownBy(() -> run(ServiceApi.OPENAI))
        .hasMessageContaining("does not accept")
        .hasMessageNotContaining("secret");
    instead.put(3, new Reply(403, Map.of("message", "Wrong key " + KEY)));
    assertThatThrownBy(() -> run(ServiceApi.DEEPL)).hasMessageContaining("Wrong key [key]");
    run(ServiceApi.LIBRETRANSLATE);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content().doesNotContain(KEY));
    }
    assertThat(messages).noneMatch(message -> message.contains(KEY));
  }

  private List<String> chat(Map<String, String> environment) throws IOException {
    String address = "http://127.0.0.1:" + server.getAddress().getPort();
    return new TranslationService(ServiceApi.OPENAI, address, "small", environment, Reporter.SILENT)
        .translate(List.of("hus"), PAIR, Assignment.SENTENCES, folder);
  }

  private List<String> chatAnswering(Object content) throws IOException {
    instead.put(
        requests.get() + 1,
        new Reply(200, Map.of("choices", List.of(Map.of("message", Map.of("content", content))))));
    return chat(Map.of());
  }

  @Test
  void aModelsThoughtsAreNoTranslation() throws IOException {
    String draft = "Perhaps {\"1\": \"hut\"}? No.";
    String answer = "{\"1\": \"house\"}";
    assertThat(chatAnswering(draft + "</think>\n" + answer)).containsExactly("house");
    assertThat(
            chatAnswering(
                List.of(
                    Map.of("type", "thinking", "text", draft),
                    Map.of("type", "text", "text", answer))))
        .containsExactly("house");
    assertThat(chatAnswering("{\"1\": \"the tag </think>\"}")).containsExactly("the tag </think>");
    assertThat(chatAnswering("<think>a</think><think>" + draft + "</think>" + answer))
        .containsExactly("house");
    assertThatThrownBy(() -> chatAnswering("<think>a</think><think>" + draft))
        .hasMessageContaining("one translation for each line");
    assertThatThrownBy(() -> chatAnswering("<think>" + draft))
        .hasMessageContaining("one translation for each line");
  }

  @Test
  void anErrorWithStatus200IsRetriedOrShown() throws IOException {
    instead.put(1, new Reply(200, Map.of("error", Map.of("code", 429, "message", "Slow down"))));
    instead.put(
        2,
        new Reply(
            200, Map.of("choices", List.of(Map.of("error", Map.of("message", "Overloaded"))))));
    assertThat(chat(Map.of("DRAGOMAN_SERVICE_KEY", KEY))).containsExactly("hus");
    assertThat(requests).hasValue(3);
    instead.put(
        4, new Reply(200, Map.of("error", Map.of("code", 404, "message", "No such model"))));
    assertThatThrownBy(() -> chat(Map.of())).hasMessageContaining("an error (No such model)");
    assertThat(requests).hasValue(4);
  }

  @Test
  void aProxyGetsItsPassword() throws IOException {
    String proxy = "http://ann:secret@127.0.0.1:" + server.getAddress().getPort();
    assertThat(chat(Map.of("DRAGOMAN_SERVICE_KEY", KEY, "http_proxy", proxy)))
        .containsExactly("hus");
    assertThat(proxyLogins).containsExactly("Basic YW5uOnNlY3JldA==");
  }

  @Test
  void anAnswerIsCheckedLikeACommands() {
    instead.put(
        1, new Reply(200, Map.of("translations", Collections.nCopies(50, Map.of("text", " ")))));
    assertThatThrownBy(() -> run(ServiceApi.DEEPL)).hasMessageContaining("is blank");
  }
}
