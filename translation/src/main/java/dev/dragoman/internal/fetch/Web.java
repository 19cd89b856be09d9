package dev.dragoman.internal.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets files from their publishers, or from the mirror that stands in for them. */
record Web(Map<String, String> environment) {
  static final Duration CONNECT_PATIENCE = Duration.ofSeconds(15);

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int MOST_REDIRECTS = 20;

  private HttpURLConnection open(URI address) throws IOException {
    if (!String.valueOf(address.getScheme()).matches("https?") || address.getHost() == null) {
      throw new IOException("not an HTTP address");
    }
    URI proxy = proxyFor(address);
    HttpURLConnection connection =
        (HttpURLConnection)
            (proxy == null
                ? address.toURL().openConnection()
                : address
                    .toURL()
                    .openConnection(
                        new Proxy(
                            Proxy.Type.HTTP,
                            new InetSocketAddress(
                                proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()))));
    if (proxy != null && proxy.getUserInfo() != null) {
      String[] login = (proxy.getUserInfo() + ":").split(":", 2);
      connection.setAuthenticator(
          new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
              return getRequestorType() == RequestorType.PROXY
                  ? new PasswordAuthentication(
                      login[0], login[1].replaceFirst(":$", "").toCharArray())
                  : null;
            }
          });
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) CONNECT_PATIENCE.toMillis());
    connection.setReadTimeout((int) CONNECT_PATIENCE.multipliedBy(4).toMillis());
    return connection;
  }

  /** The proxy that the environment names for an address, as curl reads it; null for none. */
  private @Nullable URI proxyFor(URI address) throws IOException {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    boolean exempt =
        Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
            .anyMatch(
                entry ->
                    entry.equals(".*")
                        || host.endsWith(entry)
                        || (host + ":" + address.getPort()).endsWith(entry));
    String name = address.getScheme() + "_proxy";
    String value = variable(name);
    if (exempt || value.isEmpty()) {
      return null;
    }
    try {
      return new URI(value.contains("://") ? value : "http://" + value).parseServerAuthority();
    } catch (URISyntaxException e) {
      // The value may hold a password, so it is not shown.
      throw new IOException(name + " is not an address", e);
    }
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  /** Fetches into a file of the folder. */
  Path get(URI publisher, Path folder) throws IOException {
    String mirror = environment.get("DRAGOMAN_MIRROR");
    URI address =
        mirror == null
            ? publisher
            : URI.create(
                mirror.replaceFirst("/$", "")
                    + publisher.getRawPath()
                    + (publisher.getRawQuery() == null ? "" : "?" + publisher.getRawQuery()));
    Path file = folder.resolve("download");
    try {
      HttpURLConnection connection = open(address);
      for (int hops = 0; REDIRECTS.contains(connection.getResponseCode()); hops++) {
        URI from = URI.create(connection.getURL().toString());
        String location = connection.getHeaderField("Location");
        connection.disconnect();
        if (location == null || hops == MOST_REDIRECTS) {
          throw new IOException("it is redirected without end, or to nowhere");
        }
        URI to = from.resolve(location.replace(" ", "%20"));
        if ("https".equals(from.getScheme()) && !"https".equals(to.getScheme())) {
          throw new IOException("it is redirected to an address without TLS");
        }
        connection = open(to);
      }
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("HTTP status " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        if (Archives.copy(in, file, Archives.MOST_BYTES) < connection.getContentLengthLong()) {
          throw new IOException("the download was cut short");
        }
      }
      return file;
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          address
              + " could not be fetched ("
              + (e instanceof UnknownHostException ? "unknown host" : e.getMessage())
              + ")",
          e);
    }
  }
}
