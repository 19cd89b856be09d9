package dev.dragoman.internal.fetch;

import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hc.client5.http.ContextBuilder;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.protocol.RedirectStrategy;
import org.apache.hc.client5.http.routing.RoutingSupport;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.io.HttpClientResponseHandler;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Sends requests through the proxy that the environment names, or else Java's. Thread-safe. */
public final class Http {
  private static final Timeout CONNECT_PATIENCE = Timeout.ofSeconds(15);
  private static final int MAX_CONNECTIONS = 256;

  private final Map<String, String> environment;
  private final CloseableHttpClient client;

  /** A client that follows no redirect, and gives up on a server that is silent for so long. */
  public Http(Map<String, String> environment, Duration patience, Retries retries) {
    this(environment, patience, retries, null);
  }

  Http(
      Map<String, String> environment,
      Duration patience,
      Retries retries,
      @Nullable RedirectStrategy redirects) {
    this.environment = environment;
    HttpClientBuilder builder =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .useSystemProperties()
                    .setMaxConnTotal(MAX_CONNECTIONS)
                    .setMaxConnPerRoute(MAX_CONNECTIONS)
                    .setDefaultConnectionConfig(
                        ConnectionConfig.custom()
                            .setConnectTimeout(CONNECT_PATIENCE)
                            .setSocketTimeout(Timeout.of(patience))
                            .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                            .build())
                    .build())
            // Or it would offer to upgrade plain requests to TLS, which some proxies refuse.
            .setDefaultRequestConfig(
                RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
            .setRoutePlanner(new Routes())
            .setRetryStrategy(retries)
            .disableContentCompression()
            .disableCookieManagement();
    client =
        (redirects == null
                ? builder.disableRedirectHandling()
                : builder.setRedirectStrategy(redirects))
            .build();
  }

  /** Sends a request. A name and password, with a colon between them, go to its host alone. */
  public <T> T send(
      ClassicHttpRequest request, @Nullable String login, HttpClientResponseHandler<T> handler)
      throws IOException {
    ContextBuilder context = ContextBuilder.create();
    if (login != null) {
      context.preemptiveBasicAuth(
          RoutingSupport.normalize(new HttpHost(request.getScheme(), request.getAuthority()), null),
          credentials(login));
    }
    // A redirect may lead to the other scheme, and so to the other proxy.
    for (String scheme : List.of("http", "https")) {
      URI proxy = proxy(scheme);
      if (proxy != null && proxy.getUserInfo() != null) {
        context.preemptiveBasicAuth(hostOf(proxy), credentials(proxy.getUserInfo()));
      }
    }
    return client.execute(
        request,
        context.build(),
        response -> {
          if (response.getCode() == HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED) {
            throw new IOException(
                "the proxy wants another name and password; give them as in "
                    + request.getScheme()
                    + "_proxy=http://NAME:PASSWORD@HOST:PORT");
          }
          return handler.handleResponse(response);
        });
  }

  /** Why a request failed, in a few words. */
  public static String reason(IOException failure) {
    return failure instanceof UnknownHostException
        ? "unknown host"
        : Objects.requireNonNullElse(failure.getMessage(), "the connection broke");
  }

  private static UsernamePasswordCredentials credentials(String login) {
    String[] parts = login.split(":", 2);
    return new UsernamePasswordCredentials(
        parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
  }

  private static HttpHost hostOf(URI proxy) {
    return RoutingSupport.normalize(HttpHost.create(proxy), null);
  }

  private @Nullable URI proxy(String scheme) {
    String value = variable(scheme + "_proxy");
    try {
      return value.isEmpty()
          ? null
          : new URI(value.contains("://") ? value : "http://" + value).parseServerAuthority();
    } catch (URISyntaxException e) {
      // Its message would show the value, which may hold a password.
      throw new BadInputException(
          scheme + "_proxy is not an address. In a password, write @ as %40.");
    }
  }

  private boolean isExempt(HttpHost target) {
    String host = "." + target.getHostName().toLowerCase(Locale.ROOT);
    return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
        .anyMatch(
            entry ->
                entry.equals(".*")
                    || host.endsWith(entry)
                    || (host + ":" + target.getPort()).endsWith(entry));
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  /** Reads the variables as curl does. */
  private final class Routes extends SystemDefaultRoutePlanner {
    Routes() {
      super(null);
    }

    @Override
    protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context)
        throws HttpException {
      URI proxy = isExempt(target) ? null : proxy(target.getSchemeName());
      return proxy == null ? super.determineProxy(target, context) : hostOf(proxy);
    }
  }
}
