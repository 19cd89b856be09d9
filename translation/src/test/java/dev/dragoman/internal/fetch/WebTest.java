package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebTest {
  @TempDir Path folder;

  /** Redirects /307 and /308 to /file, and /loop to itself; else answers with its name. */
  private static HttpServer serve(String name) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          exchange.getResponseHeaders().add("Location", path.equals("/loop") ? path : "file");
          exchange.sendResponseHeaders(
              path.equals("/file") ? 200 : path.equals("/307") ? 307 : 308, 0);
          exchange.getResponseBody().write(name.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    return server;
  }

  private String get(HttpServer server, String path, Map<String, String> environment)
      throws IOException {
    return Files.readString(
        new Web(environment)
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
      assertThatThrownBy(() -> get(origin, "/loop", Map.of())).hasMessageContaining("without end");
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
}
