package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.dragoman.analysis.Reporter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebTest {
  @TempDir Path folder;

  /** Redirects /307 and /308 to /file, and /loop to itself; else answers with its name. */
  private static HttpServer serve(String name) throws IOException {
    return serve(
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          exchange.getResponseHeaders().add("Location", path.equals("/loop") ? path : "file");
          exchange.sendResponseHeaders(
              path.equals("/file") ? 200 : path.equals("/307") ? 307 : 308, 0);
          exchange.getResponseBody().write(name.getBytes(UTF_8));
          exchange.close();
        });
  }

  private String get(HttpServer server, String path, Map<String, String> environment)
      throws IOException {
    return Files.readString(
        new Web(environment, Reporter.SILENT)
            .get(
                "http://127.0.0.1:" + server.getAddress().getPort() + path,
                Files.createTempDirectory(folder, "get")));
  }

  @Test
  void redirectsAreFollowedAndTheEnvironmentsProxyIsUsed() throws IOException {
    HttpServer origin = serve("origin");
    HttpServer proxy = serve("proxy");
    try {
      assertThat(get(origin, "/307", Map.of())).isEqualTo("origin");
      assertThat(get(origin, "/308", Map.of())).isEqualTo("origin");
      assertThatThrownBy(() -> get(origin, "/loop", Map.of())).hasMessageContaining("redirect");
      String address = "127.0.0.1:" + proxy.getAddress().getPort();
      assertThat(get(origin, "/308", Map.of("http_proxy", "http://" + address))).isEqualTo("proxy");
      assertThat(get(origin, "/file", Map.of("https_proxy", address))).isEqualTo("origin");
      assertThat(
              get(
                  origin,
                  "/file",
                  Map.of("http_proxy", address, "NO_PROXY", "localhost, 127.0.0.1")))
          .isEqualTo("origin");
    } finally {
      origin.stop(0);
      proxy.stop(0);
    }
  }

  private static HttpServer serve(HttpHandler handler) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", handler);
    server.start();
    return server;
  }

  private static void reply(HttpExchange exchange, int status, String... header)
      throws IOException {
    if (header.length > 0) {
      exchange.getResponseHeaders().add(header[0], header[1]);
    }
    exchange.sendResponseHeaders(status, -1);
    exchange.close();
  }

  private static String at(HttpServer server) {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  private static String basic(String login) {
    return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
  }

  @Test
  void aProxyGetsItsPassword() throws IOException {
    HttpServer proxy =
        serve(
            exchange ->
                reply(
                    exchange,
                    basic("ann:p@ss:1")
                            .equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))
                        ? 200
                        : 407,
                    "Proxy-Authenticate",
                    "Basic realm=\"office\""));
    try {
      assertThat(get(proxy, "/file", Map.of("http_proxy", "ann:p%40ss:1@" + at(proxy)))).isEmpty();
      assertThatThrownBy(() -> get(proxy, "/file", Map.of("http_proxy", "ann:wrong@" + at(proxy))))
          .hasMessageContaining("name and password")
          .hasMessageNotContaining("wrong");
    } finally {
      proxy.stop(0);
    }
  }

  @Test
  void aTunnelIsAskedForWithThePassword() throws IOException {
    try (ServerSocket proxy = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      CompletableFuture<List<String>> asked =
          CompletableFuture.supplyAsync(
              () -> {
                try (Socket socket = proxy.accept()) {
                  List<String> head =
                      new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                          .lines()
                          .takeWhile(line -> !line.isEmpty())
                          .toList();
                  socket
                      .getOutputStream()
                      .write("HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
                  return head;
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      String address = "127.0.0.1:" + proxy.getLocalPort();
      Web web = new Web(Map.of("HTTPS_PROXY", "http://ann:secret@" + address), Reporter.SILENT);
      assertThatThrownBy(() -> web.get("https://" + address + "/file", folder))
          .hasMessageContaining("403");
      assertThat(asked.join())
          .contains(
              "CONNECT " + address + " HTTP/1.1", "Proxy-Authorization: " + basic("ann:secret"));
    }
  }

  @Test
  void aMirrorsPasswordFollowsNoRedirectToAnotherServer() throws IOException {
    HttpServer other =
        serve(
            exchange ->
                reply(
                    exchange,
                    exchange.getRequestHeaders().containsKey("Authorization") ? 400 : 200));
    HttpServer mirror =
        serve(
            exchange ->
                reply(
                    exchange,
                    basic("ann:secret")
                            .equals(exchange.getRequestHeaders().getFirst("Authorization"))
                        ? 302
                        : 403,
                    "Location",
                    "http://" + at(other) + "/a file"));
    try {
      assertThat(
              new Web(Map.of(), Reporter.SILENT)
                  .get("http://ann:secret@" + at(mirror) + "/file", folder))
          .isEmptyFile();
    } finally {
      mirror.stop(0);
      other.stop(0);
    }
  }

  @Test
  void aBusyMirrorIsWaitedFor() throws IOException {
    List<Long> times = new CopyOnWriteArrayList<>();
    HttpServer mirror =
        serve(
            exchange -> {
              times.add(System.nanoTime());
              reply(exchange, times.size() == 1 ? 429 : 200, "Retry-After", "1");
            });
    try {
      assertThat(get(mirror, "/file", Map.of())).isEmpty();
      assertThat(Duration.ofNanos(times.get(1) - times.get(0)))
          .isGreaterThan(Duration.ofMillis(900));
    } finally {
      mirror.stop(0);
    }
  }

  @Test
  void aMirrorThatStaysBusyIsLeftAlone() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer mirror =
        serve(
            exchange -> {
              requests.incrementAndGet();
              reply(exchange, 429, "Retry-After", "3600");
            });
    try {
      Web web = new Web(Map.of(), Reporter.SILENT);
      IntStream.range(0, 150)
          .parallel()
          .forEach(
              i ->
                  assertThatThrownBy(() -> web.get("http://" + at(mirror) + "/" + i, folder))
                      .hasMessageContaining("429"));
      assertThat(requests).hasValueBetween(1, 2);
    } finally {
      mirror.stop(0);
    }
  }
}
