package dev.dragoman.internal.fetch;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens HTTP connections through the proxy that the environment names. They follow no redirect. */
public record Connections(Map<String, String> environment) {
  private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(15);

  public HttpURLConnection open(URI address) throws IOException {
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
}
