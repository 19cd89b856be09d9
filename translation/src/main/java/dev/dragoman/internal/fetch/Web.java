package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.io.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Downloads files. A host that did not answer is not asked again. Thread-safe. */
final class Web {
  /** The variable with an address that stands in for all hosts. */
  static final String STAND_IN = "DRAGOMAN_MIRROR";

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int MAX_REDIRECTS = 20;
  private final Connections connections;
  private final String standIn;
  private final Map<String, String> deadHosts = new ConcurrentHashMap<>();

  Web(Map<String, String> environment) {
    this.connections = new Connections(environment);
    this.standIn = environment.getOrDefault(STAND_IN, "").strip().replaceFirst("/+$", "");
  }

  /** An address without its password. */
  static String shown(String address) {
    return address.replaceFirst("//[^/]*@", "//");
  }

  /** Fetches from a publisher, or from the mirror that stands in for all of them. */
  Path getPublished(URI publisher, Path folder) throws IOException {
    return get(
        standIn.isEmpty()
            ? publisher.toString()
            : standIn
                + publisher.getRawPath()
                + (publisher.getRawQuery() == null ? "" : "?" + publisher.getRawQuery()),
        folder);
  }

  /** Fetches into a file of the folder. */
  Path get(String address, Path folder) throws IOException {
    Path file = folder.resolve("download");
    try {
      HttpURLConnection connection = follow(new URI(address));
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        connection.disconnect();
        throw new IOException("HTTP status " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        if (Archives.copy(in, file, Archives.MAX_BYTES) < connection.getContentLengthLong()) {
          throw new IOException("the download was cut short");
        }
      }
      return file;
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException(shown(address) + " is no address, or is redirected to none", e);
    } catch (IOException e) {
      throw Scratch.naming(folder, e) != e
          ? e
          : new IOException(shown(address) + " could not be fetched (" + e.getMessage() + ")", e);
    }
  }

  private HttpURLConnection follow(URI address) throws IOException {
    HttpURLConnection connection = connect(address);
    URI from = address;
    for (int hops = 0; REDIRECTS.contains(connection.getResponseCode()); hops++) {
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      if (location == null || hops == MAX_REDIRECTS) {
        throw new IOException("it is redirected without end, or to nowhere");
      }
      URI to = from.resolve(location.replace(" ", "%20"));
      if ("https".equals(from.getScheme()) && !"https".equals(to.getScheme())) {
        throw new IOException("it is redirected to an address without TLS");
      }
      connection = connect(to);
      from = to;
    }
    return connection;
  }

  private HttpURLConnection connect(URI address) throws IOException {
    HttpURLConnection connection = connections.open(address);
    String host = address.getScheme() + address.getHost() + ":" + address.getPort();
    if (deadHosts.containsKey(host)) {
      throw new IOException(deadHosts.get(host));
    }
    if (address.getUserInfo() != null) {
      connection.setRequestProperty(
          "Authorization",
          "Basic " + Base64.getEncoder().encodeToString(address.getUserInfo().getBytes(UTF_8)));
    }
    try {
      connection.connect();
    } catch (IOException e) {
      String reason =
          e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage());
      deadHosts.put(host, reason);
      throw new IOException(reason, e);
    }
    return connection;
  }
}
